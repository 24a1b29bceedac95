import { assert, test } from '#harness';

// For a system that has a shell, but neither `sleep` nor /proc.

test('there is no sleep and no /proc', ({ files }) => {
	assert.equal(['/bin/sleep', '/proc/uptime'].filter(files.exists), []);
});

test("with cleanup: 'always', SIGKILL follows a SIGTERM that is ignored", async ({ run, script, waitUntilGone }) => {
	const parent = script(async ({ run, print }) => {
		const stubborn = "trap '' TERM; echo $$; while :; do kill -STOP $$; done";
		print(await run('sh', ['-c', stubborn], { cleanup: 'always', forceKillAfterDelay: 100 }).waitFor(/\d+\n/));
	});
	const subprocess = run(...parent, { reject: false });
	const pid = Number(await subprocess.waitFor(/\d+\n/));
	subprocess.kill('SIGKILL');
	await waitUntilGone(pid);
});
