import { assert, fileNeeds, test } from '#harness';
import { nextPid, STUBBORN, timeOutWhenReady } from './_children.js';

fileNeeds('posix');

const EXITS_ZERO = "trap 'exit 0' TERM; echo $$; while :; do sleep 0.02; done";

function* failing() {
	yield* [];
	throw new Error('The transform broke.');
}

test('exit 0 after a timeout is a failure', async ({ run, sh, has }) => {
	has(await timeOutWhenReady((options) => run(...sh(EXITS_ZERO), options)), {
		timedOut: true,
		failed: true,
		exitCode: 0,
	});
});

test('exit 0 after a cancel is a failure', async ({ run, sh, abortController, rejects }) => {
	const controller = abortController();
	const subprocess = run(...sh(EXITS_ZERO), { cancelSignal: controller.signal });
	await nextPid(subprocess);
	controller.abort();
	await rejects(subprocess, { isCanceled: true, exitCode: 0 });
});

test('a failure to start wins over a cancel and a timeout', async ({ run, path, abortController, rejects }) => {
	const controller = abortController();
	const subprocess = run(path('absent'), { cancelSignal: controller.signal, timeout: 1 });
	controller.abort();
	await rejects(subprocess, { code: 'ENOENT', isCanceled: false, timedOut: false, shortMessage: /with ENOENT/ });
});

test('whichever limit ended the child is the only one reported', async ({ run, sh, abortController, rejects }) => {
	const controller = abortController();
	const source = "trap 'yes >&2' TERM; echo $$; while :; do sleep 0.02; done";
	const options = { cancelSignal: controller.signal, maxBuffer: 100, forceKillAfterDelay: 200 };
	const subprocess = run(...sh(source), options);
	await nextPid(subprocess);
	controller.abort();
	await rejects(subprocess, { isCanceled: true, isMaxBuffer: false, shortMessage: /^Command was canceled/ });
});

test('a cancel wins over the signal that it sent', async ({ run, sh, abortController, rejects }) => {
	const controller = abortController();
	const subprocess = run(...sh(STUBBORN), { cancelSignal: controller.signal, forceKillAfterDelay: 20 });
	await nextPid(subprocess);
	controller.abort();
	await rejects(subprocess, { isCanceled: true, signal: 'SIGKILL', shortMessage: /^Command was canceled/ });
});

test('an exit code wins over an I/O error, which is kept as the cause', async ({ run, sh, rejects }) => {
	const subprocess = run(...sh("trap '' TERM PIPE; echo line; exit 3"), { stdout: failing });
	const error = await rejects(subprocess, { exitCode: 3, shortMessage: /^Command failed with exit code 3/ });
	assert.is(error.cause.message, 'The transform broke.');
});

test('the signal comes before the pipes close, so last words are kept', async ({ run, sh, rejects }) => {
	const subprocess = run(...sh("trap 'sleep 0.3; echo bye; exit 9' TERM; echo hi; while :; do sleep 0.02; done"));
	await subprocess.waitFor('hi');
	subprocess.kill();
	await rejects(subprocess, { exitCode: 9, stdout: 'hi\nbye' });
});

test('a child that does not read its input has not failed', async ({ run, fixture, has }) => {
	has(await run(...fixture('out:done'), { input: 'x'.repeat(2e6) }), { failed: false, stdout: 'done' });
});

test('an input that fails is a failure, though the child exits 0', async ({ run, rejects }) => {
	const error = await rejects(run('cat', { stdin: failing() }));
	assert.is(error.cause.message, 'The transform broke.');
});
