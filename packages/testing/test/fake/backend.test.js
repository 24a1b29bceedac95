import { fakeBackend } from '@polyspawn/testing';
import { backend, createApi, ProcessError, run as realRun } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails, isAlive } from '../support/checks.js';
import { exists, makeFolder } from '../support/setting.js';

const test = suite('fake backend');
const forever = Number.POSITIVE_INFINITY;

test('scripted output goes through the real core, and nothing is started', async () => {
	const cwd = makeFolder();
	const fake = fakeBackend().on('touch "a b"', { stdout: 'one\ntwo\n', stderr: Uint8Array.of(33) });
	for (const run of [fake.api.run, fake.api.runSync, createApi(fake).run]) {
		const { stdout, stderr } = await run('touch', ['a b'], { cwd, env: { A: 'b' }, lines: true });
		assert.equal([stdout, stderr], [['one', 'two'], ['!']]);
	}
	const { command, file, args, cwd: folder, env } = fake.calls[0];
	assert.equal([command, file, args, folder, env], ["touch 'a b'", 'touch', ['a b'], cwd, { A: 'b' }]);
	assert.is(fake.calls.length, 3);
	assert.not.ok(exists(cwd, 'a b'));
	fake.verify();
});

test('each kind of matcher takes its command and no other', async () => {
	const matchers = ['git tag v1', ['git', 'tag', /^v\d$/], /^git tag v1$/g, ({ args }) => args.join() === 'tag,v1'];
	for (const matcher of matchers) {
		const { run } = fakeBackend().on(matcher).api;
		await run`git tag v1`;
		await run`git tag v1`;
		for (const args of [['tag'], ['tag', 'v1', '-f'], ['tag v1']]) await fails(run('git', args), 'Unexpected command');
	}
});

test('an exit code, a signal and a spawn failure give the errors that real ones give', async () => {
	const fake = fakeBackend()
		.on('a', { exitCode: 3, stderr: 'why' })
		.on('b', { signal: 'SIGSEGV' })
		.on('c', { spawnError: 'ENOENT' });
	for (const run of [fake.api.run, async (file) => fake.api.runSync(file)]) {
		const errors = [await fails(run('a'), 'why'), await fails(run('b'), 'SIGSEGV'), await fails(run('c'), 'ENOENT')];
		assert.ok(errors.every((error) => error instanceof ProcessError));
		assert.equal(
			[errors[0].exitCode, errors[1].signal, errors[1].exitCode, errors[2].code],
			[3, 'SIGSEGV', undefined, 'ENOENT'],
		);
	}
});

test('an unexpected command fails with what was expected, and verify() remembers it', async () => {
	const fake = fakeBackend()
		.on('git status')
		.on(/^git push/);
	const error = await fails(
		fake.api.run`git stash`,
		'Unexpected command: git stash',
		'Expected:\n  git status\n  /^git push/',
	);
	assert.is(error.code, 'ERR_UNEXPECTED_COMMAND');
	await fake.api.run`git status`;
	assert.throws(fake.verify, /^Run, but not expected:\n {2}git stash\nExpected, but not run:\n {2}\/\^git push\/$/);
});

test('it does not matter which programs are installed', async () => {
	const fake = fakeBackend().on('sh', { spawnError: 'ENOENT' }).on('a', { spawnError: 'EACCES' }).on('b');
	for (const run of [fake.api.run, fake.api.runSync]) {
		assert.is((await run('sh', { reject: false })).code, 'ENOENT');
		assert.is((await run('a', { reject: false })).code, 'EACCES');
		await run('b', { extendEnv: false, cwd: '/no/such/folder' });
	}
	fake.verify();
});

test('times makes a sequence, and is counted by verify()', async () => {
	const fake = fakeBackend().on('flaky', { exitCode: 1, times: 2 }).on('flaky', { stdout: 'ok', times: 2 });
	assert.is((await fake.api.retry(() => fake.api.run`flaky`, { delay: 0 })).stdout, 'ok');
	assert.throws(fake.verify, /flaky \(run 1 of 2 times\)/);
	await fake.api.run`flaky`;
	fake.verify();
	await fails(fake.api.run`flaky`, 'Unexpected command');
});

test('the core times a slow command out, and escalates when it ignores the signal', async () => {
	for (const method of ['run', 'runSync']) {
		const fake = fakeBackend()
			.on('stubborn', { delay: forever, ignoreSignals: ['SIGTERM'] })
			.on('slow', { delay: 60_000 });
		const options = { timeout: 5, forceKillAfterDelay: 5, reject: false };
		const [slow, stubborn] = [await fake.api[method]('slow', options), await fake.api[method]('stubborn', options)];
		assert.equal([slow.timedOut, slow.signal, stubborn.isForcefullyTerminated], [true, 'SIGTERM', true]);
		assert.equal(fake.calls[0].signals, ['SIGTERM']);
		assert.match(fake.calls[1].signals.join(), /^SIGTERM,(SIGCONT,)?SIGKILL$/);
	}
});

test('delay orders the ends, and output comes before the end', async () => {
	const { run } = fakeBackend().on('server', { stdout: 'ready', delay: forever }).on('brief', { delay: 5 }).api;
	const server = run({ reject: false })`server`;
	await server.waitFor('ready');
	assert.ok(server.kill('SIGWINCH'));
	assert.is((await Promise.race([server, run`brief`])).command, 'brief');
	server.kill('SIGINT');
	assert.is((await server).signal, 'SIGINT');
});

test('input is read back, from text, a file, stdin and a synchronous run', async () => {
	const fake = fakeBackend().on('cat', { stdout: ({ input }) => input });
	const { run, runSync } = fake.api;
	assert.is((await run('cat', { input: 'é' })).stdout, 'é');
	await run('cat', { inputFile: `${makeFolder({ a: 'from a file' })}/a` });
	const subprocess = run('cat');
	subprocess.stdin.write('typed');
	subprocess.stdin.end();
	await subprocess;
	runSync('cat', { input: 'sync' });
	assert.equal(
		fake.calls.map(({ input }) => input),
		['é', 'from a file', 'typed', 'sync'],
	);
	assert.equal([...fake.calls[0].inputBytes], [0xc3, 0xa9]);
});

test('pipes carry output along, and waitForInput waits for a slow source', async () => {
	const upper = { stdout: ({ input }) => input.toUpperCase() };
	const fake = fakeBackend()
		.on('source', { stdout: 'abc' })
		.on('upper', upper)
		.on('patient', { ...upper, waitForInput: true });
	assert.is((await fake.api.run`source`.pipe`upper`.pipe`upper`).stdout, 'ABC');
	async function* slowly() {
		await new Promise((resolve) => setTimeout(resolve, 30));
		yield 'late';
	}
	assert.is((await fake.api.run('patient', { stdin: slowly() })).stdout, 'LATE');
});

test('a command is matched as it was written, under shell, merged output and a terminal', async () => {
	const both = { stdout: 'out ', stderr: 'err' };
	const fake = fakeBackend().on('ls | wc -l', both).on('not-installed all', both);
	for (const run of [fake.api.run, fake.api.runSync]) {
		assert.is((await run('ls | wc -l', { shell: true })).stderr, 'err');
		assert.is((await run('ls | wc -l', { shell: 'bash' })).stderr, 'err');
		assert.is((await run('not-installed', ['all'], { stderr: 'stdout' })).stdout, 'out err');
		assert.is((await run('ls | wc -l', { shell: true, stderr: 'stdout' })).stdout, 'out err');
	}
	assert.is((await fake.api.run('not-installed', ['all'], { terminal: true })).stdout, 'out err');
	fake.verify();
});

test('messages go both ways', async () => {
	const fake = fakeBackend().on(/worker\.js$/, { messages: [{ done: true }] });
	const { ipcOutput } = await fake.api.runScript('worker.js', { ipcInput: { job: 1 } });
	assert.equal([ipcOutput, fake.calls[0].messages], [[{ done: true }], [{ job: 1 }]]);
});

test('ending a tree, or cleanup: "always", starts no tool and shows up as no call', async () => {
	const fake = fakeBackend().on('server', { delay: forever });
	for (const options of [{ killDescendants: true }, { shell: true }, { cleanup: 'always' }]) {
		const subprocess = fake.api.run('server', options);
		assert.ok(subprocess.pid > 2 ** 22, 'the pid is above any that the system gives out');
		subprocess.kill();
		await fails(subprocess, 'SIGTERM');
	}
	assert.equal(
		fake.calls.map(({ command }) => command),
		['server', 'server', 'server'],
	);
});

test('no real process can be listed or signalled through the host', async () => {
	const { host } = fakeBackend();
	const real = realRun('sleep', ['600'], { reject: false });
	try {
		assert.is(host.kill(real.pid, 9), false);
		assert.is(host.runAfterDeath, undefined);
		assert.ok(await isAlive(real.pid));
		assert.equal([host.files.list('/proc'), host.files.list(`/proc/${real.pid}/task`)], [[], []]);
		assert.throws(() => host.files.read(`/proc/${real.pid}/stat`), /ENOENT/);
		assert.is(host.cwd(), backend.host.cwd());
	} finally {
		real.kill();
		await real;
	}
});

test('a wrong reply is refused when it is given, and one that throws fails its run', async () => {
	const fake = fakeBackend();
	assert.throws(() => fake.on('a', { exitcode: 1 }), /Did you mean "exitCode"/);
	assert.throws(() => fake.on('a', { stdout: 1 }), /stdout must be text/);
	assert.throws(() => fake.on('a', { exitCode: 1, signal: 'SIGINT' }), /only one of/);
	assert.throws(() => fake.on(undefined), /not undefined/);
	await fails(fake.on('a', { stdout: () => assert.unreachable('from the reply') }).api.run`a`, 'from the reply');
});

test('a word that ends in a backslash is not taken for an escaped space', async () => {
	const { run } = fakeBackend().on('copy a\\ b').api;
	await run('copy', ['a b']);
	await fails(run('copy', ['a\\', 'b']), "Unexpected command: copy 'a\\' b");
});

export default test;
