import { assert, fileNeeds, test } from '#harness';
import { expect, startSync } from './_direct.js';

fileNeeds('sync');

test('the input is written, and each output returned by descriptor', ({ backend, fixture, bytes, text, has }) => {
	const { status, output } = startSync(backend, fixture('cat', 'err:b', 'exit:3'), { input: [bytes('a')] });
	has(status, { code: 3, signal: undefined });
	assert.equal([text(output[1]), text(output[2])], ['a', 'b']);
});

test("a spawn failure is thrown with the system's error code", ({ backend, path, throws }) => {
	throws(() => startSync(backend, [path('absent'), []]), { code: 'ENOENT' });
});

test('a timeout ends the child, and is reported', ['syncLimits'], ({ backend, fixture }) => {
	const { timedOut, status } = startSync(backend, fixture('hang'), { timeout: 50, limited: true });
	assert.equal([timedOut, status.code], [true, undefined]);
});

test('output beyond maxBytes ends the child, and the excess shows', ['syncLimits'], ({ backend, fixture }) => {
	const { output } = startSync(backend, fixture('fill:100000', 'hang'), { maxBytes: [0, 10, 10], limited: true });
	assert.ok(output[1].length > 10, `Only ${output[1].length} bytes came back.`);
});

test('it works inside a promise continuation, and inside a timer', async ({ backend, fixture, bytes, text }) => {
	const echo = () => text(startSync(backend, fixture('cat'), { input: [bytes('a')] }).output[1]);
	assert.is(await Promise.resolve().then(echo), 'a');
	assert.is(await new Promise((resolve) => setTimeout(() => resolve(echo()), 0)), 'a');
});

test('a timeout sends killSignal', ['syncLimits', 'posix'], ({ backend, fixture }) => {
	const { status } = startSync(backend, fixture('hang'), { timeout: 50, killSignal: 1, limited: true });
	assert.ok(status.signal === 1 || status.signal === 'SIGHUP', `killSignal is 1, but the signal was ${status.signal}.`);
});

test('a child that outlasts killSignal gets a second signal, SIGKILL', ['syncLimits', 'posix'], ({ backend, sh }) => {
	// Going over `maxBytes` ends it, so the first signal cannot come before the trap.
	const limits = { maxBytes: [0, 1, 1e8], forceKillAfter: 50, limited: true };
	const { status, forced } = startSync(backend, sh("trap '' TERM; echo ready; exec sleep 600"), limits);
	expect([[9, 'SIGKILL'].includes(status.signal), forced], [true, true], 'SIGKILL was not sent, or not reported.');
});

test('a run that beats its timeout is not reported as timed out', ['syncLimits'], ({ backend, fixture }) => {
	const { status, timedOut } = startSync(backend, fixture('exit:3'), { timeout: 600_000, limited: true });
	expect([status.code, Boolean(timedOut)], [3, false], 'The limit changed the outcome of a run that kept to it.');
});

test('an outcome is not overwritten by the next run', ({ backend, fixture, text }) => {
	const { output } = startSync(backend, fixture('out:first', 'err:first'));
	startSync(backend, fixture('out:other', 'err:other'));
	expect([text(output[1]), text(output[2])], ['first', 'first'], 'Two runs return their output in the same memory.');
});

test('a timeout ends a child that has no pipe', ['syncLimits', 'posix'], ({ backend }) => {
	const stdio = [{ type: 'ignore' }, { type: 'ignore' }, { type: 'ignore' }];
	const { timedOut } = startSync(backend, ['sleep', ['600']], { stdio, timeout: 50, limited: true });
	expect(timedOut, true, 'The timeout was not reported.');
});

test('drainTimeout gives up on a descendant that holds the output', ['syncLimits', 'posix'], (context) => {
	const limits = { drainTimeout: 50, limited: true };
	const { status, output } = startSync(context.backend, context.sh('sleep 600 & printf own'), limits);
	expect([status.code, context.text(output[1])], [0, 'own'], 'What the child itself wrote, or its status, was lost.');
});
