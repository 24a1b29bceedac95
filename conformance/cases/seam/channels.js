import { assert, test } from '#harness';
import { expect, readAll, settled, sizeOf, start } from './_direct.js';

test('a source delivers every byte, up to the last chunk', async ({ backend, fixture, text }) => {
	const output = text(await readAll(start(backend, fixture('fill:300000', 'out:end')).stdout));
	assert.equal([output.length, output.slice(-4)], [300_003, 'xend']);
});

test('a source delivers a chunk without waiting for more', async ({ backend, fixture, text }) => {
	const { stdout, stdin } = start(backend, fixture('out:a', 'cat'));
	assert.is(text(await stdout.read()), 'a');
	await stdin.end();
});

test('a source keeps what was written before the exit until it is read', async ({ backend, fixture, text, delay }) => {
	const { handle, stdout } = start(backend, fixture('out:kept'));
	await handle.exited;
	await delay(20);
	assert.is(text(await readAll(stdout)), 'kept');
});

test('a chunk is not overwritten by the next read', async ({ backend, fixture, bytes, text }) => {
	const { stdin, stdout } = start(backend, fixture('cat'));
	await stdin.write(bytes('a'));
	const first = await stdout.read();
	await stdin.write(bytes('b'));
	await stdin.end();
	assert.is(text([first, ...(await readAll(stdout))]), 'ab');
});

test(
	'backpressure: a source that is not read stalls the child',
	['backpressure'],
	async ({ backend, fixture, files, path }) => {
		const size = 3_000_000;
		const { stdout } = start(backend, fixture(`fill:${size}`, `touch:${path('finished')}`));
		const first = await stdout.read();
		// In the time that three such children take one after the other, one that was not stalled would have finished.
		for (let round = 0; round < 3; round++) await readAll(start(backend, fixture(`fill:${size}`)).stdout);
		assert.not(files.exists('finished'), `The child wrote ${size} bytes that nobody asked for.`);
		assert.is(sizeOf([first, ...(await readAll(stdout))]), size);
	},
);

test('backpressure: writes to a child that does not read stop settling', async ({ backend, fixture, delay }) => {
	const { handle, stdin } = start(backend, fixture('hang'));
	const writeMuch = async () => {
		for (let count = 0; count < 100; count++) await stdin.write(new Uint8Array(65_536));
	};
	assert.is(await Promise.race([settled(writeMuch), delay(150)]), undefined);
	handle.kill(9);
});

test('closing a source settles its pending read, and may be repeated', async ({ backend, fixture }) => {
	const { handle, stdout } = start(backend, fixture('hang'));
	const read = settled(() => stdout.read());
	await stdout.close();
	await stdout.close();
	await read;
	assert.is(handle.kill(9), true);
});

test('closing a source lets go of the pipe, so the writer ends', ['posix'], async ({ backend }) => {
	const { handle, stdout } = start(backend, ['yes', []]);
	await stdout.read();
	await stdout.close();
	assert.is.not((await handle.exited).code, 0);
});

test('a sink delivers its writes in order, and all of them before the end', async ({
	backend,
	fixture,
	bytes,
	text,
}) => {
	const { stdin, stdout } = start(backend, fixture('cat'));
	const output = readAll(stdout);
	const pieces = Array.from({ length: 50 }, (_, index) => `${index},`.repeat(index * 50 + 1));
	for (const piece of pieces) await stdin.write(bytes(piece));
	await stdin.end();
	assert.ok(text(await output) === pieces.join(''), 'The child read something else.');
});

test('a sink fails once its reader has gone', async ({ backend, fixture }) => {
	const { handle, stdin } = start(backend, fixture());
	await handle.exited;
	const writeMuch = async () => {
		for (let count = 0; count < 100; count++) await stdin.write(new Uint8Array(65_536));
	};
	assert.is(await settled(writeMuch), 'rejected');
});

test('closing a sink lets go of the pipe, and may be repeated', async ({ backend, fixture }) => {
	const { handle, stdin } = start(backend, fixture('cat'));
	await stdin.close();
	await stdin.close();
	assert.is((await handle.exited).code, 0);
});

test('an empty write is not the end of the input', async ({ backend, fixture, bytes, text }) => {
	const { stdin, stdout } = start(backend, fixture('cat'));
	for (const piece of ['a', '', 'b']) await settled(() => stdin.write(bytes(piece)));
	await stdin.end();
	expect(text(await readAll(stdout)), 'ab', 'A chunk of no bytes ended the input.');
});

test('a channel carries bytes both ways', ['ipc', 'posix'], async ({ backend, sh, bytes, text }) => {
	const stdio = [{ type: 'ignore' }, { type: 'ignore' }, { type: 'ignore' }, { type: 'channel' }];
	const env = { inherit: true, variables: { NODE_CHANNEL_FD: '3' } };
	const source = 'read -r line <&$NODE_CHANNEL_FD; echo "[$line]" >&$NODE_CHANNEL_FD';
	const [, , , channel] = start(backend, sh(source), { stdio, env }).handle.stdio;
	await channel.sink.write(bytes('1\n'));
	expect(text(await readAll(channel.source)), '[1]\n', 'The channel changed, or lost, what passed through it.');
});
