import { assert, fileNeeds, test } from '#harness';
import { AWKWARD, listed, writeShim } from './_shim.js';

fileNeeds('windows');

test('a bare name gets its extension from PATHEXT, in that order', async ({ run, which, files, folder, path }) => {
	files.write('tool', '#!/bin/sh\n');
	files.write('tool.bat', '@echo bat');
	files.write('tool.cmd', '@echo cmd');
	assert.is((await run('tool', { env: { PATH: folder, PATHEXT: '.BAT;.CMD' } })).stdout, 'bat');
	assert.is((await run('tool', { env: { PATH: folder, PATHEXT: '.CMD;.BAT' } })).stdout, 'cmd');
	assert.is(which('tool', { env: { PATH: folder, PATHEXT: '.CMD' } }), path('tool.cmd'));
});

test('the current directory is searched only when asked', async ({ run, files, folder, rejects }) => {
	files.write('tool.cmd', '@echo here');
	await rejects(run('tool', { cwd: folder }), { code: 'ENOENT', hint: /Write "\.\/tool"/ });
	assert.is((await run('./tool', { cwd: folder })).stdout, 'here');
});

test('a missing command is ENOENT, and exit code 1 is not', async ({ run, files, rejects }) => {
	await rejects(run('polyspawn-no-such-program'), { code: 'ENOENT', exitCode: undefined });
	await rejects(run('polyspawn-no-such-program.cmd'), { code: 'ENOENT', exitCode: undefined });
	await rejects(run(files.write('fails.cmd', '@exit 1')), { code: undefined, exitCode: 1 });
});

test('preferLocal finds a shim in node_modules/.bin', async (context) => {
	const { run, files, folder } = context;
	await files.makeFolder('node_modules/.bin');
	writeShim(context, 'node_modules/.bin/tool.cmd', 'args');
	assert.is((await run('tool', ['a b'], { cwd: folder, preferLocal: true })).stdout, '[a b]');
});

test('Path and PATH are one variable', async ({ run, script }) => {
	const printPaths = ({ print }) => {
		print(
			JSON.stringify(
				Object.entries(process.env)
					.filter(([name]) => /^path$/i.test(name))
					.map(([, value]) => value),
			),
		);
	};
	for (const env of [{ PATH: 'C:\\new' }, { path: 'C:\\new' }, { Path: 'C:\\old', PATH: 'C:\\new' }]) {
		assert.equal(JSON.parse((await run(...script(printPaths), { env })).stdout), ['C:\\new']);
	}
});

test('an executable gets every argument as it is', async ({ run, fixture }) => {
	const args = [...AWKWARD, '%OS%', 'a\nb', 'é世'];
	assert.is((await run(...fixture('args', ...args))).stdout, listed(args));
});

test('windowsVerbatimArguments quotes nothing', async ({ run, fixture }) => {
	const [file, [program]] = fixture();
	const { stdout } = await run(file, [`"${program}"`, 'args a', '"b c"'], { windowsVerbatimArguments: true });
	assert.is(stdout, '[a]\n[b c]');
});

test('a #! line names the interpreter, with its flags', async ({ run, files, fixture, host }) => {
	const env = { PATH: `${fixture()[0].replace(/\\[^\\]+$/, '')};${host.getEnv('PATH')}` };
	const body = 'console.log(JSON.stringify([...process.execArgv, ...process.argv.slice(2)]))';
	const heard = async (line) =>
		JSON.parse((await run(files.write('my script', `${line}\r\n${body}`), ['a b', '%OS%'], { env })).stdout);
	assert.equal(await heard('#!/usr/bin/env node'), ['a b', '%OS%']);
	assert.equal(await heard('#!/usr/bin/env -S node --no-warnings'), ['--no-warnings', 'a b', '%OS%']);
	assert.equal(await heard('#!/usr/local/bin/node --no-warnings'), ['--no-warnings', 'a b', '%OS%']);
});

test('a missing interpreter is named', async ({ run, files, rejects }) => {
	const script = files.write('script', '#!/usr/bin/env polyspawn-absent\n');
	await rejects(run(script), { code: 'ENOENT', hint: /interpreter "polyspawn-absent"/ });
});

test('a document is not opened', async ({ run, files, rejects }) => {
	await rejects(run(files.write('notes.txt', 'text')), { code: 'EFTYPE', hint: /is not a program/ });
});

test('a PowerShell script gets its arguments as text', ['tool:pwsh'], async ({ run, files }) => {
	const script = files.write('my script.ps1', '$args | ForEach-Object { "[$_]" }');
	assert.equal((await run(script, ['a b', '$HOME', 'a;b'], { lines: true })).stdout, ['[a b]', '[$HOME]', '[a;b]']);
});

test(
	'a type in PATHEXT is opened by its registered program',
	['host:openByAssociation'],
	async ({ run, files, path }) => {
		const source = 'CreateObject("Scripting.FileSystemObject").CreateTextFile(WScript.Arguments(0)).Close';
		await run(files.write('touch.vbs', source), [path('a b')], { env: { PATHEXT: '.EXE;.VBS' } });
		assert.ok(files.exists('a b'));
	},
);

test('a file with no extension does not hide a program later on PATH', async ({ run, which, files, path }) => {
	const PATH = `${await files.makeFolder('early')};${await files.makeFolder('late')}`;
	files.write('early/tool', 'not a program');
	files.write('late/tool.cmd', '@echo late');
	assert.is(which('tool', { env: { PATH } }), path('late/tool.cmd'));
	assert.is((await run('tool', { env: { PATH } })).stdout, 'late');
});

test('a folder on PATH that may not be read is passed over', async ({ run, which, files, folder, path }) => {
	// Windows keeps this one even from its administrators.
	const env = { PATH: `C:\\System Volume Information;${folder}` };
	files.write('tool.cmd', '@echo found');
	assert.is(which('tool', { env }), path('tool.cmd'));
	assert.is((await run('tool', { env })).stdout, 'found');
});

test(
	'a worker thread finds programs, however PATH is spelt',
	['global:process', 'module:worker_threads'],
	async (context) => {
		const { run, script, scriptFile, files, folder } = context;
		files.write('tool.cmd', '@echo %PATH%');
		const worker = scriptFile(async ({ run, print }) => {
			print((await run('tool')).stdout);
			print((await run('tool', { preferLocal: true })).stdout.split(';').at(-1));
		});
		const parent = script(({ data, folder }) => {
			const others = Object.entries(process.env).filter(([name]) => name.toUpperCase() !== 'PATH');
			new (require('node:worker_threads').Worker)(data, { env: { ...Object.fromEntries(others), Path: folder } });
		}, worker);
		assert.equal((await run(...parent, { lines: true })).stdout, [folder, folder]);
	},
);
