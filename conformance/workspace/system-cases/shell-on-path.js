import { assert, test } from '#harness';

// For a system that has a shell on PATH, and none in /bin.

test('there is no /bin/sh', ({ files }) => {
	assert.not(files.exists('/bin/sh'));
});

test('shell: true finds it', async ({ run }) => {
	assert.is((await run('echo $((1 + 2))', { shell: true })).stdout, '3');
});

test("stderr: 'stdout' finds it", async ({ run }) => {
	assert.is((await run('sh', ['-c', 'echo a; echo b >&2; echo c'], { stderr: 'stdout' })).stdout, 'a\nb\nc');
});

test("cleanup: 'always' finds it", async ({ run, script, waitUntilGone }) => {
	const parent = script(async ({ run, print }) => {
		print(await run('sh', ['-c', 'echo $$; exec sleep 600'], { cleanup: 'always' }).waitFor(/\d+\n/));
	});
	const subprocess = run(...parent, { reject: false });
	const pid = Number(await subprocess.waitFor(/\d+\n/));
	subprocess.kill('SIGKILL');
	await waitUntilGone(pid);
});
