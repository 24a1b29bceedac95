import { assert, test } from '#harness';

const megabyte = 'aé€😀'.repeat(100_000);

test('input is written to stdin, which is then closed', async ({ run, fixture }) => {
	assert.is((await run(...fixture('cat', 'out:.'), { input: 'text' })).stdout, 'text.');
});

test('empty input closes stdin', async ({ run, fixture }) => {
	assert.is((await run(...fixture('cat', 'out:.'), { input: '' })).stdout, '.');
});

test('input may be any bytes, and only those of the view', async ({ run, fixture }) => {
	const input = Uint8Array.from({ length: 300 }, (_, index) => index).subarray(20, 280);
	assert.equal([...(await run(...fixture('cat'), { input, encoding: 'buffer' })).stdout], [...input]);
});

test('1 MB of multi-byte input comes back whole', async ({ run, fixture }) => {
	assert.ok((await run(...fixture('cat'), { input: megabyte })).stdout === megabyte, 'The output differs.');
});

test('a child that never reads its input has not failed', async ({ run, fixture }) => {
	assert.is((await run(...fixture('out:done'), { input: megabyte })).stdout, 'done');
});

test('a child that writes much before it reads does not deadlock', async ({ run, fixture }) => {
	const { stdout } = await run(...fixture('fill:500000', 'cat'), { input: 'y'.repeat(500_000) });
	assert.is(stdout.length, 1_000_000);
});

test('inputFile is read into stdin', async ({ run, fixture, files }) => {
	assert.is((await run(...fixture('cat'), { inputFile: files.write('input', 'é\nb') })).stdout, 'é\nb');
});

test('a missing inputFile fails the run, and is named', async ({ run, fixture, path, rejects }) => {
	await rejects(run(...fixture('cat'), { inputFile: path('absent.txt') }), { code: 'ENOENT', message: /absent\.txt/ });
});

test('a synchronous run takes 1 MB of input', ['sync'], ({ runSync, fixture }) => {
	assert.ok(runSync(...fixture('cat'), { input: megabyte }).stdout === megabyte, 'The output differs.');
});

test('a synchronous child that never reads its input has not failed', ['sync'], ({ runSync, fixture }) => {
	assert.is(runSync(...fixture('out:done'), { input: megabyte }).stdout, 'done');
});

test('a synchronous run takes inputFile', ['sync'], ({ runSync, fixture, files }) => {
	assert.is(runSync(...fixture('cat'), { inputFile: files.write('input', 'stored') }).stdout, 'stored');
});

test('a synchronous run without input closes stdin', ['sync'], ({ runSync, fixture }) => {
	assert.is(runSync(...fixture('cat', 'out:.')).stdout, '.');
});
