import { assert, test } from '#harness';

test("shell: true runs a command line in the platform's shell", async ({ run }) => {
	assert.equal((await run('echo one&& echo two', { shell: true, lines: true })).stdout, ['one', 'two']);
});

test("the shell's exit code is the result's", async ({ run, rejects }) => {
	await rejects(run('exit 3', { shell: true }), { exitCode: 3 });
});

test("a template's own text is shell syntax", ['posix'], async ({ run }) => {
	assert.is((await run({ shell: true, env: { WORD: 'abc' } })`echo $WORD | tr a-c A-C`).stdout, 'ABC');
});

test('arguments and interpolated values stay text', ['posix'], async ({ run }) => {
	const value = `a  'b' $HOME; *`;
	assert.is((await run('printf %s', [value], { shell: true })).stdout, value);
	assert.is((await run({ shell: true })`printf %s ${value}`).stdout, value);
});

test('shell may name the shell', ['posix', 'tool:bash'], async ({ run }) => {
	assert.is((await run('echo {1..3}', { shell: 'bash' })).stdout, '1 2 3');
});

test(
	'bash reads no ~/.bashrc, though it may take its stdin for a remote login',
	['posix', 'tool:bash'],
	async ({ run, files, folder }) => {
		files.write('.bashrc', 'echo from bashrc');
		assert.is((await run('echo a', { shell: 'bash', env: { HOME: folder, SHLVL: undefined } })).stdout, 'a');
	},
);

test('a shell that does not exist is ENOENT', ['posix'], async ({ run, path, rejects }) => {
	await rejects(run('echo', { shell: path('no-shell') }), { code: 'ENOENT' });
});

test('a synchronous run takes shell', ['sync'], ({ runSync }) => {
	assert.equal(runSync('echo one&& echo two', { shell: true, lines: true }).stdout, ['one', 'two']);
});
