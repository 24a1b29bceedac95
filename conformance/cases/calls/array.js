import { assert, test } from '#harness';

test('captures stdout and stderr apart', async ({ run, fixture, has }) => {
	has(await run(...fixture('out:one', 'err:two')), { stdout: 'one', stderr: 'two', exitCode: 0 });
});

test('arguments arrive untouched by any shell', async ({ run, fixture }) => {
	const args = ['a b', '', '"', "'", '$HOME', '*', ';', '`x`', '\\', 'a\\"b', '%OS%', 'é😀'];
	const { stdout } = await run(...fixture('args', ...args));
	assert.is(stdout, args.map((argument) => `[${argument}]`).join('\n'));
});

test('an argument may hold a newline', async ({ run, fixture }) => {
	assert.is((await run(...fixture('args', 'a\nb'))).stdout, '[a\nb]');
});

test('the arguments may be left out', ['posix'], async ({ run, folder }) => {
	assert.is((await run('pwd', { cwd: folder })).stdout, folder);
});

test('a synchronous run takes the same form', ['sync'], ({ runSync, fixture }) => {
	assert.is(runSync(...fixture('cat'), { input: 'text' }).stdout, 'text');
});
