import { assert, test } from '#harness';

for (const [way, start] of Object.entries({
	'a missing program': (run) => run('polyspawn-absent', { ipc: 'stdio' }),
	'a missing directory': (run, path) => run('polyspawn-absent', { ipc: 'stdio', cwd: path('absent') }),
	'a queued command': (run) => {
		const limited = run({ concurrency: 1 });
		limited('polyspawn-absent', { reject: false });
		return limited('polyspawn-absent', { ipc: 'stdio' });
	},
})) {
	test(`the failure to start of ${way} reaches each message method`, async ({ run, path, collect, rejects }) => {
		await rejects(collect(start(run, path).getEachMessage()), { code: 'ENOENT' });
		await rejects(start(run, path).getOneMessage(), { code: 'ENOENT' });
		await rejects(start(run, path).sendMessage('a'), { code: 'ENOENT' });
	});
}

test('an object that is held many times is sent once', async ({ run, fixture }) => {
	let node = { leaf: 1 };
	for (let level = 0; level < 40; level++) node = { first: node, second: node };
	const subprocess = run(...fixture('cat'), { ipc: 'stdio', reject: false });
	await subprocess.sendMessage(node);
	const echo = await subprocess.getOneMessage();
	subprocess.kill();
	await subprocess;
	assert.ok(echo.first === echo.second && echo.first.first !== undefined);
});
