import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { findRuntimes } from '../../scripts/runtimes.js';

const test = suite('Deno permissions');
const here = (name) => new URL(name, import.meta.url);
const deno = findRuntimes().find(({ name }) => name === 'deno').file;

// Outside the workspace, so that no configuration file has a say.
const folder = mkdtempSync(join(tmpdir(), 'polyspawn-permissions-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
cpSync(here('../../dist'), join(folder, 'dist'), { recursive: true });
writeFileSync(join(folder, 'polyspawn.js'), "export * from './dist/portable/index.js';");
for (const name of ['features.js', 'child.js']) copyFileSync(here(name), join(folder, name));
writeFileSync(join(folder, 'input.txt'), 'a');

function runDeno(flags, ...args) {
	const options = { cwd: folder, encoding: 'utf8', timeout: 60_000, env: { ...process.env, NO_COLOR: '1' } };
	const { stdout, stderr } = spawnSync(deno, ['run', '--no-prompt', ...flags, ...args], options);
	return { output: stdout.trim(), stderr };
}

function evaluate(flags, expression) {
	writeFileSync(
		join(folder, 'main.js'),
		`import * as polyspawn from './polyspawn.js';\nconsole.log(JSON.stringify(${expression}));`,
	);
	const { output, stderr } = runDeno(flags, 'main.js');
	assert.is(stderr, '');
	return JSON.parse(output);
}

const page = readFileSync(here('../../docs/deno-permissions.md'), 'utf8');
const rows = Array.from(page.matchAll(/^\| (.+) \| `(--allow.+)` \|$/gm), ([, feature, flags]) => [
	feature,
	flags.replace('…', 'sh,echo,cat').split('` `'),
]);

test('the page lists every feature that is tried here', () => {
	assert.equal(
		rows.map(([feature]) => feature),
		JSON.parse(runDeno([], 'features.js', 'list').output),
	);
});

for (const [feature, flags] of rows) {
	test(`${feature}: ${flags.join(' ')}`, () => {
		const { output, stderr } = runDeno(flags, 'features.js', feature);
		assert.is(output, 'true', stderr);
		for (const flag of flags) {
			const fewer = flags.filter((each) => each !== flag);
			assert.is.not(runDeno(fewer, 'features.js', feature).output, 'true', `${flag} is not needed.`);
		}
	});
}

test('a denial names the flag that is missing', () => {
	const denied = (call) => `(({ code, hint }) => [code, hint])(await polyspawn.${call})`;
	for (const [flags, call, flag] of [
		[[], "run('true', { reject: false })", '--allow-run'],
		[['--allow-run=cat'], "runSync('true', { reject: false })", '--allow-run'],
		[['--allow-run'], "run('true', { reject: false, ipc: true })", '--allow-env'],
		[['--allow-run'], "run('cat', { reject: false, inputFile: 'input.txt' })", '--allow-read'],
	]) {
		assert.equal(
			evaluate(flags, denied(call)),
			['ERR_ACCESS_DENIED', `Deno has not granted this. Run it with ${flag}.`],
			call,
		);
	}
});

test('without permission to look, a missing program gives the plain error', () => {
	const { code, hint } = evaluate(['--allow-run'], "await polyspawn.run('no-such-tool', { reject: false })");
	assert.equal([code, hint], ['ENOENT', undefined]);
});

test('a script gets no permission that its parent lacks', () => {
	const granted = (...flags) =>
		evaluate(flags, "(await polyspawn.runScript('child.js', { ipcInput: 1 })).ipcOutput[1]").join();
	const least = ['--allow-run', '--allow-env'];
	assert.is(granted(...least), 'env,run,env SECRET');
	assert.is(granted(...least, '--allow-read=.'), 'env,run,read input.txt,env SECRET');
	assert.is(granted(...least, '--allow-read', '--deny-read=input.txt'), 'env,run,env SECRET');
	assert.is(granted('--allow-all', '--deny-net'), 'read,write,env,sys,run,ffi,read input.txt,env SECRET');
});

if (deno && process.platform !== 'win32') test.run();
else console.log('not run: these need Deno, on a POSIX system\n0 passed, 0 failed');
