// Times @polyspawn/shell beside dax, zx and Bun's `$`, and beside `.pipe()`.
// Usage: npm run bench:shell -- [RUNTIME...] [--rounds N] [--write]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writePart } from './document.js';
import { listRuntimes } from './runtimes.js';

// The peers are ES modules, which fibjs cannot load.
const RUNTIMES = ['node', 'deno', 'bun'];
const PROBE = fileURLToPath(new URL('probes/shell.js', import.meta.url));
const SHELLS = ['`sh`', 'On `@polyspawn/native`', 'dax', 'zx', "Bun's `$`"];

const { values, positionals } = parseArgs({
	allowPositionals: true,
	options: { rounds: { type: 'string' }, write: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !RUNTIMES.includes(name));
if (unknown) throw new Error(`"${unknown}" is not one of ${RUNTIMES.join(', ')}.`);
if (!/^[1-9]\d*$/.test(values.rounds ?? '1')) throw new Error('--rounds takes a positive integer.');
if (values.write && positionals.length > 0) throw new Error('--write takes a whole run.');
const wanted = positionals.length > 0 ? positionals : RUNTIMES;
const { found, absent } = listRuntimes([]);
const runtimes = found.filter(({ name }) => wanted.includes(name));
const rounds = { scripts: Number(values.rounds ?? 60), pipelines: Number(values.rounds ?? 7) };

function measure({ title, file, args }) {
	console.error(`shell on ${title}`);
	const cwd = mkdtempSync(join(tmpdir(), 'polyspawn-bench-'));
	const options = { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
	const { status, stdout } = spawnSync(file, [...args, PROBE, JSON.stringify(rounds)], options);
	rmSync(cwd, { recursive: true });
	if (status !== 0) throw new Error(`The benchmark failed on ${title}.`);
	return { title, ...JSON.parse(stdout) };
}

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

const load = loadavg()[0].toFixed(1);
const results = runtimes.map(measure);
/** A row for each script and runtime. A script is named in its first. */
const rowsOf = (kind, toCells) =>
	results[0][kind].flatMap(({ script }, index) =>
		results.map((result, row) => [row === 0 ? code(script) : '', result.title, ...toCells(result[kind][index])]),
	);

const versions = runtimes.map(({ title, version }) => `${title.split(' ')[0]} ${version}`).join(', ');
const text = [
	`Measured on ${type()} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0].model}, at a load of ${load}, with ${versions}.
Milliseconds: the median of ${rounds.scripts} runs of a script, and of ${rounds.pipelines} of a pipeline.`,
	table(
		['Script', 'On', ...SHELLS],
		rowsOf('scripts', ({ times }) => SHELLS.map((name) => times[name]?.toFixed(2) ?? '')),
	),
	table(
		['Pipeline', 'On', '`sh`', '`.pipe()`', 'Ratio', 'Growth of RSS under `sh`, MB'],
		rowsOf('pipelines', ({ times: [own, plain], growth }) => [
			own.toFixed(0),
			plain.toFixed(0),
			(own / plain).toFixed(2),
			(growth / 1e6).toFixed(0),
		]),
	),
].join('\n\n');

for (const name of absent.filter((each) => wanted.includes(each))) console.log(`${name}: not run`);
console.log(text);
if (values.write) writePart('speed', text, 'portable-shell.md');
