import { assert, fileNeeds, test } from '#harness';
import { HOLDER, nextPid, STUBBORN, timeOutWhenReady, waitUntilStopped } from './_children.js';

fileNeeds('posix');

const never = () => new Promise(() => {});

test('a timeout settles although a descendant holds the pipes', async ({ run, sh, has, isAlive }) => {
	const result = await timeOutWhenReady((options) => run(...sh(`${HOLDER}; wait`), options));
	has(result, { timedOut: true, signal: 'SIGTERM' });
	assert.ok(isAlive(Number(result.stdout)), 'The descendant was ended, though nobody asked for that.');
});

test('a timeout also bounds the wait after the exit', async ({ run, sh, has }) => {
	has(await timeOutWhenReady((options) => run(...sh(HOLDER), options)), { timedOut: true, failed: true });
});

test('a cancel settles although a descendant holds the pipes', async ({ run, sh, abortController, rejects }) => {
	const controller = abortController();
	const subprocess = run(...sh(`${HOLDER}; wait`), { cancelSignal: controller.signal });
	const pid = await nextPid(subprocess);
	controller.abort();
	await rejects(subprocess, { isCanceled: true, stdout: `${pid}` });
});

test('maxBuffer settles although a descendant goes on writing', async ({ run, sh, rejects }) => {
	const error = await rejects(run(...sh("trap '' PIPE; yes & wait"), { maxBuffer: 1000 }), { isMaxBuffer: true });
	assert.ok(error.stdout.length <= 1000);
});

test('a kill settles although a descendant never stops writing', async ({ run, sh, rejects }) => {
	const subprocess = run(...sh('yes >&2 & echo $!; wait'), { buffer: { stderr: false } });
	await subprocess.waitFor('\n', { from: 'stdout' });
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGTERM' });
});

for (const signal of ['SIGTERM', 'SIGKILL', 'SIGUSR1']) {
	test(`a fatal ${signal} settles although a descendant holds the pipes`, async ({ run, sh, rejects }) => {
		const subprocess = run(...sh(`${HOLDER}; wait`));
		await nextPid(subprocess);
		subprocess.kill(signal);
		await rejects(subprocess, { signal });
	});
}

test('kill() after the exit ends the wait for a descendant', async ({ run, sh, waitUntilGone, has }) => {
	const subprocess = run(...sh(HOLDER));
	const pid = await nextPid(subprocess);
	await waitUntilGone(subprocess.pid);
	subprocess.kill();
	has(await subprocess, { exitCode: 0, stdout: `${pid}` });
});

test('a timeout settles although the input never comes', async ({ run, fixture, rejects }) => {
	const stdin = { [Symbol.asyncIterator]: () => ({ next: never, return: never }) };
	await rejects(run(...fixture('cat'), { stdin, timeout: 50 }), { timedOut: true });
});

test('a timeout settles although the input never ends', async ({ run, sh, rejects }) => {
	function* endless() {
		for (;;) yield 'x'.repeat(1000);
	}
	await rejects(run(...sh('exec cat >/dev/null'), { stdin: endless(), timeout: 50 }), { timedOut: true });
});

test('a timeout settles although a descendant holds a full stdin', async ({ run, sh, has }) => {
	const source = 'exec 3<&0; sleep 600 <&3 >/dev/null 2>&1 & echo $!; wait';
	const result = await timeOutWhenReady((options) => run(...sh(source), { ...options, input: 'x'.repeat(1e6) }));
	has(result, { timedOut: true });
});

test('a kill settles although a transform never returns', async ({ run, fixture, waitUntil, rejects }) => {
	let isStuck = false;
	async function* stdout() {
		isStuck = true;
		yield await never();
	}
	const subprocess = run(...fixture('out:line\n', 'hang'), { stdout });
	await waitUntil(() => isStuck);
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGTERM' });
});

test('a timeout settles although nobody reads the output', async ({ run, rejects }) => {
	const subprocess = run('yes', { buffer: false, timeout: 100 });
	subprocess[Symbol.asyncIterator]();
	await rejects(subprocess, { timedOut: true });
});

test('a timeout is followed by SIGKILL for a child that ignores it', async ({ run, sh, has }) => {
	const result = await timeOutWhenReady((options) => run(...sh(STUBBORN), { ...options, forceKillAfterDelay: 20 }));
	has(result, { timedOut: true, signal: 'SIGKILL', isForcefullyTerminated: true, shortMessage: /forcefully/ });
});

test('by default a child has 5 seconds before SIGKILL', async ({ run, sh, rejects }) => {
	const subprocess = run(...sh(STUBBORN));
	await nextPid(subprocess);
	subprocess.kill();
	const { durationMs } = await rejects(subprocess, { signal: 'SIGKILL', isForcefullyTerminated: true });
	assert.ok(durationMs > 4900, `It was killed after ${durationMs} ms.`);
});

test('a stopped child is woken to take its signal', ['linux'], async (context) => {
	const subprocess = context.run(...context.sh('kill -STOP $$'), { forceKillAfterDelay: false });
	await waitUntilStopped(context, subprocess.pid);
	subprocess.kill();
	await context.rejects(subprocess, { signal: 'SIGTERM', isForcefullyTerminated: false });
});

test('drainTimeout gives up on a descendant, and leaves it running', async ({ run, sh, has, isAlive }) => {
	const result = await run(...sh(HOLDER), { drainTimeout: 20 });
	has(result, { failed: false, exitCode: 0 });
	assert.ok(isAlive(Number(result.stdout)));
});

test('drainTimeout: 0 keeps all that the process itself wrote', async ({ run, sh }) => {
	const { stdout, stderr } = await run(...sh('sleep 600 & head -c 300000 /dev/zero; echo last >&2'), {
		drainTimeout: 0,
	});
	assert.equal([stdout.length, stderr], [300_000, 'last']);
});

test('drainTimeout keeps it for a slow transform too', async ({ run, sh, delay }) => {
	async function* transform(chunk) {
		await delay(chunk.length / 1000);
		yield chunk;
	}
	const options = { drainTimeout: 0, stdout: { transform, binary: true } };
	assert.is((await run(...sh('sleep 600 & head -c 300000 /dev/zero'), options)).stdout.length, 300_000);
});

test('drainTimeout starts at the exit, not at the start', async ({ run, sh }) => {
	assert.is((await run(...sh('sleep 0.1; echo late'), { drainTimeout: 1 })).stdout, 'late');
});

const dispose = (subprocess) => subprocess[Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]();

test('disposing ends the subprocess, waits for it, and does not throw', async ({ run, sh, isAlive }) => {
	const subprocess = run(...sh(STUBBORN), { forceKillAfterDelay: 20 });
	const pid = await nextPid(subprocess);
	await dispose(subprocess);
	assert.is(isAlive(pid), false);
});

test('disposing a finished subprocess changes nothing', async ({ run, fixture, has }) => {
	const subprocess = run(...fixture('out:done'));
	await subprocess;
	await dispose(subprocess);
	has(await subprocess, { failed: false, stdout: 'done' });
});
