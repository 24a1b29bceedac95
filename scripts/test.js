// Runs the `test` script of every package, or of those whose folder contains one of the arguments.
import './build.js';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { relative, sep } from 'node:path';
import { listPackages } from './packages.js';
import { findAllRuntimes } from './runtimes.js';
import { root } from './shell.js';
import { tally } from './tally.js';

for (const { name, file } of findAllRuntimes()) {
	if (name !== 'node' && file !== undefined) process.env[name.toUpperCase()] = file;
}

// Tests read what programs print, so the user's colours and locale are kept from them.
for (const name of Object.keys(process.env)) {
	if (/^((NO|FORCE)_COLOR|CLICOLOR(_FORCE)?|NODE_DISABLE_COLORS|LANG|LANGUAGE|LC_\w+)$/i.test(name))
		delete process.env[name];
}

const results = [];
for (const suite of selectSuites(process.argv.slice(2))) results.push(await runSuite(suite));

console.log();
for (const { suite, passed, failed, seconds } of results) {
	const counts = `${String(passed).padStart(5)} passed ${String(failed).padStart(4)} failed`;
	console.log(`${failed > 0 ? 'FAIL' : 'ok  '} ${suite.padEnd(20)} ${counts} ${seconds.toFixed(0).padStart(5)} s`);
}

const sum = (field) => results.reduce((total, result) => total + result[field], 0);
console.log(`\n${sum('passed')} passed, ${sum('failed')} failed`);
process.exitCode = sum('failed') > 0 ? 1 : 0;

function selectSuites(filters) {
	const suites = listPackages()
		.filter(({ manifest }) => manifest.scripts?.test)
		.map(({ folder }) => relative(root, folder).replaceAll(sep, '/'))
		.filter((suite) => suite !== '')
		// Last, so that its table of runtimes is still on the screen at the end.
		.sort((a, b) => (a === 'conformance') - (b === 'conformance'));

	const unknown = filters.find((filter) => !suites.some((suite) => suite.includes(filter)));
	if (unknown !== undefined) {
		console.error(`No suite matches "${unknown}". The suites are: ${suites.join(', ')}.`);
		process.exit(2);
	}
	return suites.filter((suite) => filters.length === 0 || filters.some((filter) => suite.includes(filter)));
}

async function runSuite(suite) {
	console.log(`\n=== ${suite} ===`);
	const start = performance.now();
	const child = spawn(`pnpm --silent --dir ${suite} run test`, {
		shell: true,
		cwd: root,
		stdio: ['ignore', 'pipe', 'inherit'],
	});
	let output = '';
	child.stdout.setEncoding('utf8').on('data', (text) => {
		output += text;
		process.stdout.write(text);
	});
	const [exitCode] = await once(child, 'close');
	return { suite, ...tally(output, exitCode), seconds: (performance.now() - start) / 1000 };
}
