import { assert, test } from '#harness';

const byCode = (exitCode) => ({ exitCode, signal: undefined, isTerminated: false });
const bySignal = (signal) => ({ exitCode: undefined, signal, isTerminated: true });

test('exit codes are reported as they are', async ({ run, fixture, rejects }) => {
	for (const code of [1, 126, 127, 255]) await rejects(run(...fixture(`exit:${code}`)), byCode(code));
});

test('exit 143 is a code, not a signal', async ({ run, fixture, rejects }) => {
	await rejects(run(...fixture('exit:143')), byCode(143));
});

test('death by SIGTERM is a signal, not a code', ['posix'], async ({ run, sh, rejects }) => {
	const error = await rejects(run(...sh('kill -TERM $$')), bySignal('SIGTERM'));
	assert.type(error.signalDescription, 'string');
	assert.match(error.shortMessage, `SIGTERM (${error.signalDescription})`);
});

test("signals are named by this platform's numbers", ['posix'], async ({ run, sh, rejects }) => {
	for (const name of ['KILL', 'USR1', 'USR2', 'ALRM'])
		await rejects(run(...sh(`kill -${name} $$`)), bySignal(`SIG${name}`));
});

test('a synchronous run keeps codes and signals apart', ['sync', 'posix'], ({ runSync, sh, throws }) => {
	const options = [{}, { input: 'a' }, { timeout: 600_000 }];
	for (const option of options) {
		throws(() => runSync(...sh('exit 143'), option), byCode(143));
		throws(() => runSync(...sh('kill -TERM $$'), option), bySignal('SIGTERM'));
	}
});

test('a child that traps our signal reports its own exit code', ['posix'], async ({ run, sh, rejects }) => {
	const subprocess = run(...sh("trap 'exit 7' TERM; echo ready; while :; do sleep 0.01; done"));
	await subprocess.waitFor('ready');
	subprocess.kill();
	await rejects(subprocess, { exitCode: 7, signal: undefined });
});

test('kill() sends the signal that is named or numbered', ['posix'], async ({ run, fixture, rejects }) => {
	for (const [signal, name] of [
		['SIGUSR1', 'SIGUSR1'],
		['SIGUSR2', 'SIGUSR2'],
		[9, 'SIGKILL'],
	]) {
		const subprocess = run(...fixture('hang'));
		assert.is(subprocess.kill(signal), true);
		await rejects(subprocess, bySignal(name));
	}
});

test('kill(0) only asks whether the child is there', async ({ run, fixture }) => {
	const subprocess = run(...fixture('cat'));
	assert.is(subprocess.kill(0), true);
	subprocess.stdin.end('alive');
	assert.is((await subprocess).stdout, 'alive');
});

test('a second signal is sent after one that was ignored', ['posix'], async ({ run, sh, rejects }) => {
	const subprocess = run(...sh("trap '' TERM; echo ready; exec sleep 600"), { forceKillAfterDelay: false });
	await subprocess.waitFor('ready');
	assert.is(subprocess.kill('SIGTERM'), true);
	assert.is(subprocess.kill('SIGKILL'), true);
	await rejects(subprocess, bySignal('SIGKILL'));
});

test('a signal without a name can be sent by its number', ['linux'], async ({ run, sh, has }) => {
	const subprocess = run(...sh("trap 'exit 9' 40; echo ready; while :; do sleep 0.01; done"), { reject: false });
	await subprocess.waitFor('ready');
	assert.is(subprocess.kill(40), true);
	has(await subprocess, byCode(9));
});

test('kill() after the exit returns false', async ({ run, fixture }) => {
	const subprocess = run(...fixture());
	await subprocess;
	assert.is(subprocess.kill(), false);
});
