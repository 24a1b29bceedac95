import { assert, fileNeeds, test } from '#harness';
import { HOLDER, STUBBORN, timeOutWhenReady } from './_children.js';

fileNeeds('posix', 'syncLimits');

const timeOut = ({ runSync, sh }, source, options) =>
	timeOutWhenReady((limits) => runSync(...sh(source), { ...options, ...limits }));

test('a child that ignores SIGTERM gets SIGKILL', async (context) => {
	const result = await timeOut(context, STUBBORN, { forceKillAfterDelay: 20 });
	context.has(result, { timedOut: true, signal: 'SIGKILL', isForcefullyTerminated: true });
	assert.is(context.isAlive(Number(result.stdout)), false);
});

test('a stopped child is woken to take its signal', async (context) => {
	const result = await timeOut(context, 'echo ready; kill -STOP $$', { forceKillAfterDelay: false });
	context.has(result, { timedOut: true, signal: 'SIGTERM' });
});

test('a timeout returns although a descendant holds the pipes', async (context) => {
	const result = await timeOut(context, `${HOLDER}; wait`);
	context.has(result, { timedOut: true, signal: 'SIGTERM' });
	assert.ok(context.isAlive(Number(result.stdout)));
});

test('a timeout returns although the input is never read', async (context) => {
	context.has(await timeOut(context, 'echo ready; exec sleep 600', { input: 'x'.repeat(1e6) }), { timedOut: true });
});

test('exit 0 after a timeout is a failure', async (context) => {
	const result = await timeOut(context, "trap 'exit 0' TERM; sleep 600 & echo ready; wait");
	context.has(result, { failed: true, timedOut: true, exitCode: 0, signal: undefined });
});

test('maxBuffer ends a child that ignores SIGTERM and SIGPIPE', ({ runSync, sh, throws }) => {
	const source = "trap '' TERM PIPE; head -c 5000 /dev/zero; exec sleep 600";
	throws(() => runSync(...sh(source), { maxBuffer: 100, forceKillAfterDelay: 20 }), {
		isMaxBuffer: true,
		timedOut: false,
		signal: 'SIGKILL',
	});
});

test('maxBuffer returns although a descendant holds the pipes', ({ runSync, sh, throws }) => {
	const source = 'sleep 600 & head -c 5000 /dev/zero; wait';
	throws(() => runSync(...sh(source), { maxBuffer: 100 }), { isMaxBuffer: true });
});

test('drainTimeout keeps all that the process itself wrote', ({ runSync, sh }) => {
	const { stdout, failed } = runSync(...sh('sleep 600 & head -c 300000 /dev/zero'), { drainTimeout: 0 });
	assert.equal([stdout.length, failed], [300_000, false]);
});

test("a descendant's late output is waited for by default", ({ runSync, sh }) => {
	for (const timeout of [undefined, 600_000]) {
		assert.is(runSync(...sh('(sleep 0.1; echo late) &'), { timeout }).stdout, 'late');
	}
});

test('killDescendants ends descendants, by force if need be', async (context) => {
	const options = { killDescendants: true, forceKillAfterDelay: 20 };
	const result = await timeOut(context, `sh -c "${STUBBORN.replace('$$', '\\$\\$')}" & wait`, options);
	await context.waitUntilGone(Number(result.stdout));
});

test('a timeout ends what a shell started', async ({ runSync, waitUntilGone }) => {
	const { stdout } = await timeOutWhenReady((options) => runSync(`${HOLDER}; wait`, { ...options, shell: true }));
	await waitUntilGone(Number(stdout));
});

test('input that is not read is no failure', ({ runSync, sh, has }) => {
	for (const timeout of [undefined, 600_000]) {
		has(runSync(...sh('echo done'), { input: 'x'.repeat(2e6), timeout }), { failed: false, stdout: 'done' });
		has(runSync(...sh('exit 4'), { input: 'x'.repeat(2e6), timeout, reject: false }), { exitCode: 4, code: undefined });
	}
});

test('input larger than any pipe does not deadlock with the output', ({ runSync }) => {
	const input = '0123456789'.repeat(100_000);
	for (const timeout of [undefined, 600_000]) assert.ok(runSync('cat', { input, timeout }).stdout === input);
});

test('a fourth descriptor is captured', ['extraDescriptors'], ({ runSync, sh }) => {
	const { stdio } = runSync(...sh('echo one; echo three >&3'), { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
	assert.equal(stdio, [undefined, 'one', '', 'three']);
});
