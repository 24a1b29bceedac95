import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { writePart } from './document.js';
import { measureEnding, measureMemory, measureScaling } from './growth.js';
import { NATIVE_WORKLOADS } from './native.js';
import { createProject } from './project.js';
import { listRuntimes } from './runtimes.js';
import { MB, measureOverhead, measureSpeed, WORKLOADS } from './speed.js';
import { endingTable, memoryTable, nativeTable, overheadTable, scalingTable, sizeTable, speedTable } from './tables.js';

const RUNTIMES = ['node', 'deno', 'bun', 'fibjs'];
const SPEEDS = WORKLOADS.map(({ name }) => name);
const WORK = [...SPEEDS, 'native', 'overhead', 'memory', 'scaling', 'ending', 'size'];
const USAGE = `Usage: npm run bench -- [RUNTIME...] [WORK...] [OPTION...]

  RUNTIME          ${RUNTIMES.join(', ')} (default: all that are found)
  WORK             ${WORK.join(', ')} (default: all)
  --against NAME   Measure only this contender beside polyspawn. It may be repeated.
  --rounds N       Take this many samples of each contender.
  --node PATH      Also measure under this Node. It may be repeated.
  --write          Put the tables in docs/performance.md, and draw its chart again.`;

function readArguments() {
	const { values, positionals } = parseArgs({
		allowPositionals: true,
		options: {
			against: { type: 'string', multiple: true },
			rounds: { type: 'string' },
			node: { type: 'string', multiple: true, default: [] },
			write: { type: 'boolean' },
			help: { type: 'boolean' },
		},
	});
	const unknown = positionals.find((word) => !RUNTIMES.includes(word) && !WORK.includes(word));
	if (unknown) throw new Error(`"${unknown}" is neither a runtime nor a workload.`);
	const rivals = WORKLOADS.flatMap(({ references }) => references);
	const stranger = values.against?.find((name) => !rivals.includes(name));
	if (stranger) throw new Error(`"${stranger}" is not one of the contenders: ${[...new Set(rivals)].join(', ')}.`);
	if (!/^[1-9]\d*$/.test(values.rounds ?? '1')) throw new Error('--rounds takes a positive integer.');
	const speeds = SPEEDS.filter((name) => positionals.includes(name));
	const isPartial = positionals.some((word) => RUNTIMES.includes(word)) || speeds.length % SPEEDS.length > 0;
	if (values.write && (isPartial || values.against)) throw new Error('--write takes whole tables.');
	const chosen = (names) => (names.some((name) => positionals.includes(name)) ? positionals : names);
	const rounds = values.rounds && Number(values.rounds);
	return { ...values, rounds, contenders: values.against, runtimes: chosen(RUNTIMES), work: chosen(WORK) };
}

function describeMachine(runtimes) {
	const hardware = `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 1024 / MB)} GB`;
	const versions = runtimes.map(({ title, version }) => `${title.split(' ')[0]} ${version}`).join(', ');
	return `Measured on ${type()} ${process.arch}, ${hardware}, with ${versions}.`;
}

async function main(options) {
	const { found, absent } = listRuntimes(options.node);
	const runtimes = found.filter(({ name }) => options.runtimes.includes(name));
	const project = createProject();
	const report = (name, text) => {
		console.log(`\n${text}\n`);
		if (options.write) writePart(name, text);
	};
	const onEach = async (candidates, name, measure) => {
		const results = [];
		for (const runtime of candidates) {
			console.error(`${name} on ${runtime.title}`);
			results.push(await measure(runtime));
		}
		return results;
	};

	report('machine', describeMachine(runtimes));
	for (const name of absent.filter((each) => options.runtimes.includes(each))) console.log(`${name}: not run`);

	const speeds = [];
	for (const workload of WORKLOADS.filter(({ name }) => options.work.includes(name))) {
		const able = runtimes.filter(({ name }) => name !== 'fibjs' || !workload.onFibjs?.isSkipped);
		speeds.push(...(await onEach(able, workload.name, (each) => measureSpeed(project, each, workload, options))));
	}
	if (speeds.length > 0) report('speed', speedTable(speeds));

	if (options.work.includes('native') && process.platform === 'linux') {
		const nodes = runtimes.filter(({ name }) => name === 'node');
		const rows = [];
		for (const workload of NATIVE_WORKLOADS) {
			rows.push(
				...(await onEach(nodes, `native ${workload.name}`, (each) => measureSpeed(project, each, workload, options))),
			);
		}
		if (rows.length > 0) report('native', nativeTable(rows));
	}

	// These probes are ES modules, which fibjs cannot load.
	const modern = runtimes.filter(({ name }) => name !== 'fibjs');
	if (options.work.includes('overhead')) {
		report(
			'overhead',
			overheadTable(await onEach(modern, 'overhead', (each) => measureOverhead(project, each, options))),
		);
	}
	if (options.work.includes('memory')) {
		report('memory', memoryTable(await onEach(modern, 'memory', (each) => measureMemory(project, each))));
	}
	if (options.work.includes('scaling')) {
		report('scaling', scalingTable(await onEach(modern, 'scaling', (each) => measureScaling(project, each, options))));
	}
	if (options.work.includes('ending')) {
		report('ending', endingTable(await onEach(modern, 'ending', (each) => measureEnding(project, each, options))));
	}
	if (options.work.includes('size')) report('size', sizeTable(project.installs));
	if (options.write) drawChart();
}

let options;
try {
	options = readArguments();
} catch (error) {
	console.error(`${error.message}\n\n${USAGE}`);
	process.exit(2);
}
if (options.help) console.log(USAGE);
else await main(options);
