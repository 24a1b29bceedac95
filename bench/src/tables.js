// The measurements as Markdown, for the terminal and for docs/performance.md alike.
import { SCALES } from './growth.js';
import { MB } from './speed.js';

const COLUMNS = ['polyspawn', 'execa', 'tinyexec', 'nano-spawn', 'own API'];

const milliseconds = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
const times = (value) => `${value.toFixed(2)}×`;

function table(header, rows) {
	const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
	const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
	return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** One row for each workload and runtime: every median in milliseconds, with its ratio to the reference. */
export function speedTable(results) {
	const rows = results.map(({ workload, runtime, medians, reference }) => {
		const ratio = (name) => medians[name] / medians[reference];
		const cell = (name) =>
			name in medians ? milliseconds(medians[name]) + (reference ? ` (${times(ratio(name))})` : '') : '–';
		const isJudged = workload.target && reference && runtime.name !== 'fibjs';
		const verdict = Number(ratio('polyspawn').toFixed(2)) <= workload.target ? 'met' : '**missed**';
		return [
			workload.title,
			runtime.title,
			reference ? `${reference} ${milliseconds(medians[reference])}` : '–',
			...COLUMNS.map(cell),
			isJudged ? `${times(workload.target)} ${verdict}` : '–',
		];
	});
	return table(['Work', 'Runtime', 'Reference', ...COLUMNS, 'Target'], rows);
}

/** An `echo`, layer by layer. */
export function overheadTable(results) {
	const rows = results.map(({ runtime, medians }) => {
		const cell = (name) => `${milliseconds(medians[name])} (${times(medians[name] / medians['own API'])})`;
		return [
			runtime.title,
			milliseconds(medians['own API']),
			...['adapter', 'hooks', 'whole'].map(cell),
			medians.warmCore.toFixed(3),
			medians.coldCore.toFixed(3),
		];
	});
	return table(
		['Runtime', 'Own API', 'Adapter', 'With exit hooks', 'Whole run', 'Core, warm', 'Core, after a spawn'],
		rows,
	);
}

/** Peak memory. */
export function memoryTable(results) {
	const pair = (peaks) => peaks.map((bytes) => `${Math.round(bytes / MB)} MB`).join(', ');
	return table(
		['Runtime', 'Stream 512 MB, 5 GB', 'Pipe 512 MB, 5 GB', 'Capture 64 MB'],
		results.map(({ runtime, stream, pipe, capture }) => [runtime.title, pair(stream), pair(pipe), times(capture)]),
	);
}

/** The time that ten times the work takes. */
export const scalingTable = (results) =>
	table(
		['Runtime', ...SCALES.map(({ title }) => title)],
		results.map(({ runtime, factors }) => [runtime.title, ...factors.map((factor) => `${factor.toFixed(1)}×`)]),
	);

/** Cancelling many shell runs at once. */
export const endingTable = (results) =>
	table(
		['Runtime', '`abort()`, 200 runs', 'Target', 'Settled, 20 runs', 'Settled, 200 runs'],
		results.map(({ runtime, blocked, small, large }) => [
			runtime.title,
			milliseconds(blocked),
			`100 ${blocked <= 100 ? 'met' : '**missed**'}`,
			milliseconds(small),
			`${milliseconds(large)} (${(large / small).toFixed(1)}×)`,
		]),
	);

/** What installing each library takes. */
export const sizeTable = (installs) =>
	table(
		['Library', 'Packages', 'Size'],
		installs.map(({ name, version, packages, bytes }) => [
			`${name} ${version}`,
			`${packages}`,
			`${Math.round(bytes / 1000)} kB`,
		]),
	);

/** The native adapter beside `polyspawn`, each with its ratio to the reference. */
export function nativeTable(results) {
	const rows = results.map(({ workload: { title, target }, runtime, medians, reference }) => {
		const ratio = (name) => medians[name] / medians[reference];
		const verdict = Number(ratio('native').toFixed(2)) <= target ? 'met' : '**missed**';
		return [
			title,
			runtime.title,
			`${reference} ${milliseconds(medians[reference])}`,
			...['native', 'polyspawn'].map((name) => `${milliseconds(medians[name])} (${times(ratio(name))})`),
			target ? `${times(target)} ${verdict}` : '–',
		];
	});
	return table(['Work', 'Runtime', 'Reference', '@polyspawn/native', 'polyspawn', 'Target'], rows);
}
