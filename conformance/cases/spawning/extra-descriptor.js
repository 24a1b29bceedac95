import { assert, fileNeeds, test } from '#harness';

// A backend may need a second way of spawning for such a request. It has to behave as the first does.
fileNeeds('extraDescriptors', 'posix');

const options = { stdio: ['pipe', 'pipe', 'pipe', 'pipe'], reject: false };

test('a child that traps our signal reports its own exit code', async ({ run, sh, has }) => {
	const subprocess = run(...sh("trap 'exit 7' TERM; echo ready; while :; do sleep 0.01; done"), options);
	await subprocess.waitFor('ready');
	subprocess.kill();
	has(await subprocess, { exitCode: 7, signal: undefined });
});

test('a second signal is sent after one that was ignored', async ({ run, sh }) => {
	const subprocess = run(...sh("trap '' TERM; echo ready; exec sleep 600"), { ...options, forceKillAfterDelay: 20 });
	await subprocess.waitFor('ready');
	subprocess.kill();
	assert.is((await subprocess).signal, 'SIGKILL');
});

test('death by a signal without a name does not end this process', ['linux'], async ({ run, sh, capabilities }) => {
	const { stdout, failed } = await run(...sh('echo before; kill -40 $$'), options);
	assert.is(stdout, 'before');
	if (capabilities.unnamedSignals) assert.is(failed, true);
});

test('spawn failures have the same codes', async ({ run, fixture, files, folder }) => {
	const codeOf = async (command, more) => (await run(...command, { ...options, ...more })).code;
	files.write('tool', '#!/bin/sh');
	assert.is(await codeOf(['absent', []], { env: { PATH: folder } }), 'ENOENT');
	assert.is(await codeOf(['tool', []], { env: { PATH: folder } }), 'EACCES');
	assert.is(await codeOf(fixture(), { cwd: files.write('file') }), 'ENOTDIR');
});

test('a relative folder on PATH is resolved against cwd', async ({ run, files, folder }) => {
	await files.writeExecutable('my-tool', 'echo found');
	assert.is((await run('my-tool', { ...options, cwd: folder, env: { PATH: '.' } })).stdout, 'found');
});

test('a large write that is pending when the child exits is no error', async ({ run, fixture }) => {
	assert.is((await run(...fixture('sleep:0.02'), { ...options, input: new Uint8Array(5_000_000) })).failed, false);
});

test("arguments for the runtime's own executable are not rewritten", ['host:scriptRunner'], async ({ run, host }) => {
	const exitCodeWith = async (given) =>
		(await run(host.scriptRunner().file, ['-e', '0'], { ...given, input: '' })).exitCode;
	assert.is(await exitCodeWith(options), await exitCodeWith({ reject: false }));
});

test("one of this process's descriptors can be the child's descriptor 3", ['sharedDescriptors'], async (context) => {
	const parent = context.script(({ run, sh }) => run(...sh('echo a >&3'), { stdio: ['pipe', 'pipe', 'pipe', 2] }));
	context.has(await context.run(...parent), { stdout: '', stderr: 'a' });
});
