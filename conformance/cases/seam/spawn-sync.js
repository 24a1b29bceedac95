import { assert, fileNeeds, test } from '#harness';
import { syncRequest } from './_direct.js';

fileNeeds('sync');

test('the input is written, and each output returned by descriptor', ({ backend, fixture, bytes, text, has }) => {
	const { status, output } = backend.spawnSync(syncRequest(fixture('cat', 'err:b', 'exit:3'), { input: [bytes('a')] }));
	has(status, { code: 3, signal: undefined });
	assert.equal([text(output[1]), text(output[2])], ['a', 'b']);
});

test("a spawn failure is thrown with the system's error code", ({ backend, path, throws }) => {
	throws(() => backend.spawnSync(syncRequest([path('absent'), []])), { code: 'ENOENT' });
});

test('a timeout ends the child, and is reported', ({ backend, fixture }) => {
	const { timedOut, status } = backend.spawnSync(syncRequest(fixture('hang'), { timeout: 50, limited: true }));
	assert.equal([timedOut, status.code], [true, undefined]);
});

test('output beyond maxBytes ends the child, and the excess shows', ({ backend, fixture }) => {
	const { output } = backend.spawnSync(
		syncRequest(fixture('fill:100000', 'hang'), { maxBytes: [0, 10, 10], limited: true }),
	);
	assert.ok(output[1].length > 10, `Only ${output[1].length} bytes came back.`);
});

test('it works inside a promise continuation, and inside a timer', async ({ backend, fixture, bytes, text }) => {
	const echo = () => text(backend.spawnSync(syncRequest(fixture('cat'), { input: [bytes('a')] })).output[1]);
	assert.is(await Promise.resolve().then(echo), 'a');
	assert.is(await new Promise((resolve) => setTimeout(() => resolve(echo()), 0)), 'a');
});
