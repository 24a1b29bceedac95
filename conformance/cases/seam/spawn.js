import { assert, test } from '#harness';
import { readAll, request, start } from './_direct.js';

test("pid is the child's own", async ({ backend, fixture, text }) => {
	const { handle, stdout } = start(backend, fixture('pid'));
	assert.is(text(await readAll(stdout)), `${handle.pid}\n`);
});

test('arguments reach the child with no shell in between', async ({ backend, fixture, text }) => {
	const { stdout } = start(backend, fixture('args', 'a b', '$HOME', '"'));
	assert.is(text(await readAll(stdout)), '[a b]\n[$HOME]\n["]\n');
});

test('cwd is where the child starts', async ({ backend, fixture, folder, text }) => {
	assert.is(text(await readAll(start(backend, fixture('cwd'), { cwd: folder }).stdout)), `${folder}\n`);
});

test('environment changes are laid over the current environment', async ({ backend, fixture, text }) => {
	const env = { inherit: true, variables: { ADDED: 'a' } };
	assert.is(text(await readAll(start(backend, fixture('env:ADDED', 'env:NO_COLOR'), { env }).stdout)), 'a\n1\n');
});

test('an undefined variable is removed from the environment', async ({ backend, fixture, text }) => {
	const env = { inherit: true, variables: { NO_COLOR: undefined } };
	assert.is(text(await readAll(start(backend, fixture('env:NO_COLOR'), { env }).stdout)), '(unset)\n');
});

test('an environment that does not inherit starts from nothing', async ({ backend, fixture, text }) => {
	const env = { inherit: false, variables: { ONLY: 'a' } };
	assert.is(text(await readAll(start(backend, fixture('env:ONLY', 'env:NO_COLOR'), { env }).stdout)), 'a\n(unset)\n');
});

test('stdout and stderr each have their own source', async ({ backend, fixture, text }) => {
	const { stdout, stderr } = start(backend, fixture('out:a', 'err:b'));
	assert.equal((await Promise.all([readAll(stdout), readAll(stderr)])).map(text), ['a', 'b']);
});

test('an ignored slot has no channel', async ({ backend, fixture }) => {
	const ignore = { type: 'ignore' };
	const handle = backend.spawn(request(fixture('cat', 'out:a'), { stdio: [ignore, ignore, ignore] }));
	assert.equal(handle.stdio.filter(Boolean), []);
	assert.is((await handle.exited).code, 0);
});

test("a spawn failure carries the system's error code", async ({ backend, path, rejects }) => {
	const attempt = async () => {
		const { handle } = start(backend, [path('absent'), []]);
		const failure = await rejects(handle.exited);
		assert.is(handle.pid, undefined);
		throw failure;
	};
	await rejects(attempt(), { code: 'ENOENT' });
});

test('an exit code is reported as a code, with no signal', async ({ backend, fixture, has }) => {
	for (const code of [0, 143])
		has(await start(backend, fixture(`exit:${code}`)).handle.exited, { code, signal: undefined });
});

test('death by a signal is reported as a signal, with no code', ['posix'], async ({ backend, sh }) => {
	const { code, signal } = await start(backend, sh('kill -TERM $$')).handle.exited;
	assert.is(code, undefined);
	assert.ok(signal === 'SIGTERM' || signal === 15, `The signal is ${signal}.`);
});

test('kill() sends the signal that it is given', ['posix'], async ({ backend, fixture }) => {
	const { handle } = start(backend, fixture('hang'));
	assert.is(handle.kill(9), true);
	const { signal } = await handle.exited;
	assert.ok(signal === 'SIGKILL' || signal === 9, `The signal is ${signal}.`);
});

test('the exit is reported while a grandchild still holds the output open', ['posix'], async ({ backend, sh }) => {
	assert.is((await start(backend, sh('sleep 600 & exit 4')).handle.exited).code, 4);
});
