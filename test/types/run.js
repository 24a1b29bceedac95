import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { findRuntimes } from '../../scripts/runtimes.js';
import { compile } from './compile.js';
import { environments } from './environments.js';

let passed = 0;
let failed = 0;

function report(title, problems) {
	if (problems.length === 0) {
		passed += 1;
	} else {
		failed += 1;
		console.log(`FAIL ${title}\n${problems.join('\n')}\n`);
	}
}

function casesIn(folders) {
	const files = folders.flatMap((folder) => readdirSync(`cases/${folder}`).map((file) => `cases/${folder}/${file}`));
	return ['cases/expect.ts', ...files];
}

for (const environment of environments) {
	for (const [file, problems] of compile(casesIn(environment.folders), environment)) {
		report(`${environment.name}: ${file}`, problems);
	}
}

// Deno brings its own compiler and globals.
const deno = findRuntimes().find(({ name }) => name === 'deno').file;
if (deno === undefined) {
	console.log('Deno: not run');
} else {
	const args = ['check', '--quiet', '--no-lock', '--sloppy-imports', ...casesIn(['everywhere', 'web', 'node'])];
	const { status, stderr, error } = spawnSync(deno, args, {
		encoding: 'utf8',
		timeout: 120_000,
		env: { ...process.env, NO_COLOR: '1' },
	});
	report('Deno', status === 0 ? [] : [error ?? stderr]);
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
