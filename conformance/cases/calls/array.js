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

test('a number is accepted as an argument', async ({ run, fixture }) => {
	const [file, args] = fixture('args');
	assert.is((await run(file, [...args, 7])).stdout, '[7]');
});

test('the arguments array is left as it was', async ({ run, fixture }) => {
	const [file, args] = fixture('out:text');
	assert.is((await run(file, Object.freeze(args), Object.freeze({ env: Object.freeze({ A: 'b' }) }))).stdout, 'text');
});

test('the program may be a file URL', ['posix', 'global:URL'], async ({ run, files }) => {
	const program = await files.writeExecutable('my tool', '#!/bin/sh\necho found');
	assert.is((await run(new URL(`file://${encodeURI(program)}`))).stdout, 'found');
});

test('many commands at once each get their own output', async ({ run, fixture }) => {
	const texts = Array.from({ length: 20 }, (_, index) => `text ${index}`);
	const results = await Promise.all(texts.map((input) => run(...fixture('cat'), { input })));
	assert.equal(
		results.map(({ stdout }) => stdout),
		texts,
	);
});
