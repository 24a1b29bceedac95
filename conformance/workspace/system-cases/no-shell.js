import { assert, test } from '#harness';

// For a system whose only program is the runtime, so every child is a script.

function stubborn({ print, host }) {
	process.on('SIGTERM', () => print('told'));
	setTimeout(() => {}, 600_000);
	print(host.pid);
}

const nextPid = async (subprocess) => Number(await subprocess.waitFor(/\d+\n/));

test('there is no shell to find', ({ which, files }) => {
	assert.equal([which('sh'), which('ps'), files.exists('/bin/sh')], [undefined, undefined, false]);
});

test('a run gives its output and its exit code', async ({ run, runSync, script, has }) => {
	const child = script(({ print }) => {
		print('out');
		process.exit(3);
	});
	has(await run(...child, { reject: false }), { stdout: 'out', exitCode: 3 });
	has(runSync(...child, { reject: false, timeout: 600_000 }), { stdout: 'out', exitCode: 3 });
});

test('a timeout ends a run', async ({ run, runSync, script, has }) => {
	const options = { timeout: 50, forceKillAfterDelay: 50, reject: false };
	has(await run(...script(stubborn), options), { timedOut: true, isTerminated: true });
	has(runSync(...script(stubborn), options), { timedOut: true, isTerminated: true });
});

test('killDescendants ends the tree, by force if need be', async ({ run, script, waitUntilGone }) => {
	const parent = script(({ run, data }) => run(...data, { stdout: 'inherit', cleanup: false }), script(stubborn));
	const subprocess = run(...parent, { killDescendants: true, forceKillAfterDelay: 50, reject: false });
	const pid = await nextPid(subprocess);
	subprocess.kill();
	await waitUntilGone(pid);
});

test('at the exit a child gets its signal, its whole delay, and then SIGKILL', async (context) => {
	const { run, script, files } = context;
	const child = script(({ print, host, files }) => {
		process.on('SIGTERM', () => setTimeout(() => files.write('tidied'), 200));
		setTimeout(() => {}, 600_000);
		print(host.pid);
	});
	const parent = script(async ({ run, print, data }) => {
		print(await run(...data, { forceKillAfterDelay: 3000 }).waitFor(/\d+\n/));
		process.exit(0);
	}, child);
	await context.waitUntilGone(Number((await run(...parent)).stdout));
	assert.ok(files.exists('tidied'));
});

test('what takes a shell is refused by name', ({ run, runSync, script, refuses }) => {
	const child = script(() => {});
	refuses(() => run(...child, { cleanup: 'always' }), 'cleanup');
	refuses(() => run(...child, { stderr: 'stdout' }), 'stderr');
	refuses(() => runSync(...child, { stderr: 'stdout' }), 'stderr');
});

test('in a worker, where it takes a shell too, so is cleanup: true', async ({ run, script, scriptFile }) => {
	const worker = scriptFile(({ run, print }) => {
		try {
			run('absent', { cleanup: true, reject: false });
		} catch (error) {
			print(`${error.name} ${error.option}`);
		}
	});
	const parent = script(({ data }) => void new (require('node:worker_threads').Worker)(data), worker);
	assert.is((await run(...parent)).stdout, 'UnsupportedError cleanup');
});

test('the shell option says that the shell is missing', async ({ run, rejects }) => {
	await rejects(run('exit 0', { shell: true }), { code: 'ENOENT', message: /\/bin\/sh/ });
});
