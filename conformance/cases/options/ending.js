import { assert, test } from '#harness';

const ignoresTerm = "trap '' TERM; echo ready; exec sleep 600";

test('timeout ends the child with SIGTERM', async ({ run, fixture, rejects, isAlive }) => {
	const subprocess = run(...fixture('hang'), { timeout: 50 });
	await rejects(subprocess, {
		timedOut: true,
		isTerminated: true,
		isCanceled: false,
		signal: 'SIGTERM',
		exitCode: undefined,
		shortMessage: /timed out after 50 milliseconds/,
	});
	assert.is(isAlive(subprocess.pid), false);
});

test('timeout: 0 is no limit, and neither is a huge one', async ({ run, fixture }) => {
	for (const timeout of [0, 2 ** 31]) assert.is((await run(...fixture('sleep:0.05'), { timeout })).timedOut, false);
});

test('a timeout that was not reached does not keep this process alive', async ({ run, script }) => {
	const parent = script(async ({ run, fixture, print }) => {
		print((await run(...fixture(), { timeout: 600_000 })).timedOut);
	});
	assert.is((await run(...parent)).stdout, 'false');
});

test('a synchronous run times out', ['syncLimits'], ({ runSync, fixture, throws }) => {
	throws(() => runSync(...fixture('hang'), { timeout: 50 }), {
		timedOut: true,
		signal: 'SIGTERM',
		exitCode: undefined,
	});
});

test('a synchronous timeout sends killSignal', ['syncLimits'], ({ runSync, fixture, throws }) => {
	const options = { timeout: 50, killSignal: 'SIGKILL' };
	throws(() => runSync(...fixture('hang'), options), { timedOut: true, signal: 'SIGKILL' });
});

test(
	'a synchronous timeout fires when only a grandchild holds the pipe',
	['syncLimits', 'posix'],
	({ runSync, sh, throws }) => {
		throws(() => runSync(...sh('sleep 600 &'), { timeout: 200 }), { timedOut: true });
	},
);

test('cancelSignal ends the child, and its reason is the cause', async ({ run, fixture, abortController, rejects }) => {
	const controller = abortController();
	const reason = new Error('Changed my mind.');
	const subprocess = run(...fixture('hang'), { cancelSignal: controller.signal });
	controller.abort(reason);
	const error = await rejects(subprocess, { isCanceled: true, isTerminated: true, timedOut: false, signal: 'SIGTERM' });
	assert.is(error.cause, reason);
});

test(
	"cancelSignal may be the runtime's own AbortSignal",
	['global:AbortController'],
	async ({ run, fixture, rejects }) => {
		const controller = new AbortController();
		const subprocess = run(...fixture('hang'), { cancelSignal: controller.signal });
		controller.abort();
		await rejects(subprocess, { isCanceled: true });
	},
);

test('a signal that is already aborted spawns nothing', async ({ run, fixture, abortController, rejects }) => {
	const controller = abortController();
	controller.abort();
	const subprocess = run(...fixture('hang'), { cancelSignal: controller.signal });
	assert.is(subprocess.pid, undefined);
	await rejects(subprocess, { isCanceled: true });
});

test('a finished run leaves no listener on its cancelSignal', async ({ run, fixture, abortController }) => {
	const controller = abortController();
	assert.is((await run(...fixture(), { cancelSignal: controller.signal })).isCanceled, false);
	assert.is(controller.listenerCount(), 0);
});

test('killSignal is what kill() and a timeout send', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('hang'), { killSignal: 'SIGKILL' });
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGKILL', isForcefullyTerminated: false });
	await rejects(run(...fixture('hang'), { killSignal: 9, timeout: 20 }), { signal: 'SIGKILL', timedOut: true });
});

test('forceKillAfterDelay follows an ignored signal with SIGKILL', ['posix'], async ({ run, sh, rejects }) => {
	const subprocess = run(...sh(ignoresTerm), { forceKillAfterDelay: 20 });
	await subprocess.waitFor('ready');
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGKILL', isForcefullyTerminated: true, stdout: 'ready' });
});

test('forceKillAfterDelay: false lets the child take its time', ['posix'], async ({ run, sh, has }) => {
	const subprocess = run(...sh("trap '' TERM; echo ready; sleep 0.2; exit 5"), {
		forceKillAfterDelay: false,
		reject: false,
	});
	await subprocess.waitFor('ready');
	subprocess.kill();
	has(await subprocess, { exitCode: 5, isForcefullyTerminated: false });
});
