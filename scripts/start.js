// Runs one example on every runtime that is found, and compares what they print.
import './build.js';
import { spawnSync } from 'node:child_process';
import { findAllRuntimes } from './runtimes.js';
import { root } from './shell.js';

const example = 'examples/repository-summary/index.cjs';
let expected;
let disagreements = 0;

console.log(`Running ${example}\n`);
for (const { name, file, args } of findAllRuntimes()) {
	if (file === undefined) {
		console.log(`${name.padEnd(6)} not run: put it on PATH or set ${name.toUpperCase()}`);
		continue;
	}

	const { status, stdout, stderr, error } = spawnSync(file, [...args, example], {
		cwd: root,
		encoding: 'utf8',
		timeout: 60_000,
	});
	if (status !== 0) {
		console.log(`${name.padEnd(6)} FAILED\n${error?.message ?? stdout + stderr}`);
		disagreements++;
	} else if (expected === undefined) {
		expected = stdout;
		console.log(`${stdout}\n${name.padEnd(6)} printed the above`);
	} else if (stdout === expected) {
		console.log(`${name.padEnd(6)} printed the same`);
	} else {
		console.log(`${name.padEnd(6)} DIFFERS\n${stdout}${stderr}`);
		disagreements++;
	}
}

console.log(disagreements === 0 ? '\nEvery runtime that ran agrees.' : '\nThe runtimes do not agree.');
process.exitCode = disagreements === 0 ? 0 : 1;
