import { fileNeeds, test } from '#harness';
import { assertHint } from './_hints.js';

// Whole hints are compared, because they have to be the same on every runtime.

fileNeeds('posix');

const SCRIPT = '#!/bin/sh\n';

test('a name that is not on PATH shows that PATH', (context) => {
	const { folder } = context;
	const hint = `"no-such-tool" was not found on PATH. PATH is ${folder}`;
	return assertHint(context, ['no-such-tool', [], { env: { PATH: folder } }], 'ENOENT', hint);
});

test('a near miss is offered', async (context) => {
	const { folder, files } = context;
	await files.writeExecutable('frobnicate', SCRIPT);
	for (const name of ['frobincate', 'Frobnicate-', 'frobnicat']) {
		const hint = `"${name}" was not found on PATH. Did you mean "frobnicate"? PATH is ${folder}`;
		await assertHint(context, [name, [], { env: { PATH: folder } }], 'ENOENT', hint);
	}
});

test('a program in node_modules/.bin, here or above, calls for preferLocal', async (context) => {
	const { files } = context;
	await files.makeFolder('node_modules');
	const bin = await files.makeFolder('node_modules/.bin');
	await files.writeExecutable('node_modules/.bin/local-tool', SCRIPT);
	const hint = `"local-tool" is not on PATH, but it is in ${bin}. Use \`preferLocal: true\`.`;
	await assertHint(context, ['local-tool', [], { cwd: await files.makeFolder('below') }], 'ENOENT', hint);
});

test('an env option that replaced PATH is blamed', (context) => {
	const { folder, which } = context;
	const hint = `"cat" is at ${which('cat')}, but the \`env\` and \`extendEnv\` options set its PATH to ${folder}. Add that folder to \`env.PATH\`.`;
	return assertHint(context, ['cat', [], { env: { PATH: folder } }], 'ENOENT', hint);
});

test('an env option that dropped PATH is blamed', async ({ run, script, files, folder, host, has }) => {
	await files.writeExecutable('own-tool', SCRIPT);
	const parent = script(async ({ run, print }) => {
		print((await run('own-tool', { extendEnv: false, env: {}, reject: false })).hint);
	});
	has(await run(...parent, { env: { PATH: `${folder}:${host.getEnv('PATH')}` } }), {
		stdout: `"own-tool" is at ${folder}/own-tool, but the \`env\` and \`extendEnv\` options left the subprocess with no PATH. Add that folder to \`env.PATH\`.`,
	});
});

test('a program in cwd calls for "./"', async (context) => {
	const { folder, files } = context;
	await files.writeExecutable('own-tool', SCRIPT);
	const hint = `"own-tool" is not on PATH, but it is in ${folder}. Write "./own-tool".`;
	await assertHint(context, ['own-tool', [], { cwd: folder }], 'ENOENT', hint);
});

test('a path that does not exist is shown in full, with a near miss', async (context) => {
	const { folder, files } = context;
	files.write('build.sh');
	const hint = `${folder}/biuld.sh does not exist. Did you mean "build.sh"?`;
	await assertHint(context, ['./biuld.sh', [], { cwd: folder }], 'ENOENT', hint);
});

test("arguments written inside the program's name are noticed", async (context) => {
	for (const [line, call] of [
		['ls -l /tmp', "('ls', ['-l', '/tmp'])"],
		['/bin/sh -c :', "('/bin/sh', ['-c', ':'])"],
	]) {
		const hint = `The whole of "${line}" was taken as the program's name. Pass the arguments separately, as in ${call}, or use a template.`;
		await assertHint(context, [line, []], 'ENOENT', hint);
	}
});

test('a missing path with a space in it is not taken for arguments', (context) => {
	const file = context.path('my tools/build');
	return assertHint(context, [file, []], 'ENOENT', `${file} does not exist.`);
});

test('what only a shell understands is named', async (context) => {
	const options = { env: { PATH: context.folder } };
	for (const [file, hint] of [
		['cd', '"cd" is a shell builtin, not a program. Use the `cwd` option.'],
		['source', '"source" is a shell builtin, not a program. Use `shell: true`.'],
		['~/bin/tool', 'Only a shell expands "~". Write the home folder\'s full path instead.'],
		['DEBUG=1', 'Only a shell takes "DEBUG=1" for a variable. Use the `env` option.'],
	]) {
		await assertHint(context, [file, ['x'], options], 'ENOENT', hint);
	}
});

test('the diagnosis is the same when a shell has to stand in between', async (context) => {
	const options = { stderr: 'stdout' };
	const file = context.path('absent');
	await assertHint(context, [file, [], options], 'ENOENT', `${file} does not exist.`);
});
