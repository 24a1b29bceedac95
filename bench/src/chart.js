// Draws docs/performance.svg from the speed table of docs/performance.md: a panel for each workload and runtime.
import { writeFileSync } from 'node:fs';
import { readPart } from './document.js';
import { LIBRARIES } from './project.js';

const CHART = new URL('../../docs/performance.svg', import.meta.url);
const COLOURS = { polyspawn: '#0b6bcb', execa: '#e08a1e', tinyexec: '#5fa777', 'nano-spawn': '#9a86b8' };
const [LEFT, TOP, PANEL_WIDTH, PANEL_HEIGHT, BAR_HEIGHT] = [205, 76, 175, 68, 13];
/** The length of a ratio of 1, and the ratio at which a bar is cut short. */
const [UNIT, LONGEST] = [40, 3.2];

function readRows() {
	const cellsOf = (line) => line.split('|').map((cell) => cell.trim());
	const [header, , ...lines] = readPart('speed').trim().split('\n').map(cellsOf);
	const rows = lines.map((cells) => Object.fromEntries(header.map((title, column) => [title, cells[column]])));
	// Without a peer there is nothing to draw a bar beside.
	return rows.filter(({ tinyexec }) => tinyexec !== '–');
}

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
const bar = (x, y, width, name) =>
	`<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR_HEIGHT - 2}" fill="${COLOURS[name]}"/>`;

function drawPanel(row, x, top) {
	const bars = LIBRARIES.flatMap((name, index) => {
		const ratio = /\(([\d.]+)×\)/.exec(row[name])?.[1];
		if (ratio === undefined) return [];
		const [y, width] = [top + index * BAR_HEIGHT, Math.min(ratio, LONGEST) * UNIT];
		const label = `${ratio}${ratio > LONGEST ? ' »' : ''}`;
		const weight = name === 'polyspawn' ? ' font-weight="bold"' : '';
		return [
			bar(x, y, width, name),
			text(Math.round(x + Math.max(width, UNIT) + 4), y + 9, label, ` font-size="10"${weight}`),
		];
	});
	return [...bars, `<path d="M${x + UNIT} ${top - 3}v${LIBRARIES.length * BAR_HEIGHT + 4}" stroke="#222"/>`];
}

/** Writes the chart. */
export function drawChart() {
	const rows = readRows();
	const [works, runtimes] = ['Work', 'Runtime'].map((column) => [...new Set(rows.map((row) => row[column]))]);
	const left = (runtime) => LEFT + runtimes.indexOf(runtime) * PANEL_WIDTH;
	const top = (work) => TOP + works.indexOf(work) * PANEL_HEIGHT;
	const [width, height] = [LEFT + runtimes.length * PANEL_WIDTH, TOP + works.length * PANEL_HEIGHT];
	const title = 'Time as a multiple of the reference, which the line marks. Shorter is faster.';
	const shapes = [
		`<title>${title}</title>`,
		`<rect width="${width}" height="${height}" fill="#fff"/>`,
		text(12, 20, title, ' font-weight="bold"'),
		...LIBRARIES.flatMap((name, index) => [bar(12 + index * 100, 31, 11, name), text(28 + index * 100, 41, name)]),
		...runtimes.map((runtime) => text(left(runtime), TOP - 10, runtime, ' font-weight="bold"')),
		...works.map((work) => text(12, top(work) + 29, work.replaceAll('`', ''))),
		...rows.flatMap((row) => drawPanel(row, left(row.Runtime), top(row.Work))),
	];
	const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
	const root = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#222">`;
	writeFileSync(CHART, `${root}\n${shapes.join('\n')}\n</svg>\n`);
}
