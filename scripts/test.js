// Runs the `test` script of every package, or of those whose folder contains one of the arguments.
import './build.js';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join, relative, sep } from 'node:path';
import { listPackages } from './packages.js';
import { findAllRuntimes } from './runtimes.js';
import { root } from './shell.js';
import { tally } from './tally.js';

const runtimes = findAllRuntimes();
for (const { name, file } of runtimes) {
	if (name !== 'node' && file !== undefined) process.env[name.toUpperCase()] = file;
}

// Tests read what programs print, so the user's colours and locale are kept from them.
for (const name of Object.keys(process.env)) {
	if (/^((NO|FORCE)_COLOR|CLICOLOR(_FORCE)?|NODE_DISABLE_COLORS|LANG|LANGUAGE|LC_\w+)$/i.test(name))
		delete process.env[name];
}

/** The suites that reach a registry. */
const ONLINE = ['test/packaging', 'test/versions'];
/** Three suites run at a time, since each also waits. The longest start first, so that neither ends alone. */
const FIRST = ['conformance', 'test/packaging'];
/** These seldom wait, so they keep the cores busy to the end. */
const LAST = ['test/kit', 'test/types', 'packages/testing', 'packages/shell'];

/** Each suite's command, by folder. */
const commands = new Map(
	listPackages()
		.filter(({ folder, manifest }) => manifest.scripts?.test && relative(root, folder) !== '')
		.map(({ folder, manifest }) => [relative(root, folder).replaceAll(sep, '/'), manifest.scripts.test]),
);
const suites = selectSuites(process.argv.slice(2));
const order = new Set([...FIRST, ...suites.filter((suite) => !LAST.includes(suite)), ...LAST]);
const queue = [...order].filter((suite) => suites.includes(suite));
const [first] = queue;
const results = [];
const work = async () => {
	for (let suite = queue.shift(); suite; suite = queue.shift()) results.push(await runSuite(suite, suite === first));
};
await Promise.all([work(), work(), work()]);

console.log();
for (const { suite, passed, failed, seconds } of results) {
	const counts = `${String(passed).padStart(5)} passed ${String(failed).padStart(4)} failed`;
	console.log(`${failed > 0 ? 'FAIL' : 'ok  '} ${suite.padEnd(20)} ${counts} ${seconds.toFixed(0).padStart(5)} s`);
}
for (const { name, file } of runtimes) {
	if (file === undefined) console.log(`not run: ${name}, which is absent`);
}

const sum = (field) => results.reduce((total, result) => total + result[field], 0);
console.log(`\n${sum('passed')} passed, ${sum('failed')} failed`);
process.exitCode = sum('failed') > 0 ? 1 : 0;

function selectSuites(filters) {
	const suites = [...commands.keys()];
	const unknown = filters.find((filter) => !suites.some((suite) => suite.includes(filter)));
	if (unknown !== undefined) {
		console.error(`No suite matches "${unknown}". The suites are: ${suites.join(', ')}.`);
		process.exit(2);
	}
	return suites.filter((suite) => filters.length === 0 || filters.some((filter) => suite.includes(filter)));
}

/** Only one suite is shown live. The others print all at once when they end, so that they do not mix their lines. */
async function runSuite(suite, isLive) {
	const heading = `\n=== ${suite} ===\n`;
	if (isLive) process.stdout.write(heading);
	const start = performance.now();
	const cwd = join(root, suite);
	const env = { ...process.env, PATH: [join(cwd, 'node_modules', '.bin'), process.env.PATH].join(delimiter) };
	// Node reads extra certificates whenever it starts, which can take longer than the start itself.
	if (!ONLINE.includes(suite)) delete env.NODE_EXTRA_CA_CERTS;
	const child = spawn(`${commands.get(suite)} 2>&1`, { shell: true, cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
	let output = '';
	child.stdout.setEncoding('utf8').on('data', (text) => {
		output += text;
		if (isLive) process.stdout.write(text);
	});
	const [exitCode] = await once(child, 'close');
	if (!isLive) process.stdout.write(heading + output);
	return { suite, ...tally(output, exitCode), seconds: (performance.now() - start) / 1000 };
}
