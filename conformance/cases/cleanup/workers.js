import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix', 'global:process', 'module:worker_threads', 'host:mayVanish', 'detached');

/** Starts a child that notes each SIGTERM and outlasts it, and one that is not to be cleaned up. */
async function worker({ run, sh, path, fixture }) {
	const source = `trap 'echo TERM >>"$1"' TERM; (sleep 600 & echo $$ $!); while :; do sleep 0.02; done 2>/dev/null`;
	const free = run(...fixture('hang'), { cleanup: false, stdio: 'ignore' });
	const child = run(...sh(source, path('signals')), { killDescendants: true, forceKillAfterDelay: 500 });
	const pids = (await child.waitFor(/.*\n/)).trim();
	require('node:worker_threads').parentPort.postMessage(`${free.pid} ${pids}`);
}

function main({ print, host, data: { file, ending } }) {
	const thread = new (require('node:worker_threads').Worker)(file);
	thread.on('message', (pids) => {
		print(pids);
		if (ending === 'terminate()') thread.terminate().then(() => setTimeout(() => {}, 600_000));
		else if (ending === 'exit') process.exit(0);
		else host.kill(host.pid, 15);
	});
}

for (const ending of ['terminate()', 'exit', 'SIGTERM']) {
	test(`a worker's children are ended once, at ${ending}`, async (context) => {
		const { run, script, scriptFile, files, host } = context;
		files.write('signals');
		const subprocess = run(...script(main, { file: scriptFile(worker), ending }), { reject: false });
		const [free, ...others] = (await subprocess.waitFor(/.*\n/, { from: 'stdout' })).trim().split(' ').map(Number);
		for (const pid of others) await context.waitUntilGone(pid);
		subprocess.kill();
		await subprocess;
		if (ending === 'terminate()' && context.capabilities.killsWithWorker) return;
		assert.equal([files.read('signals'), context.isAlive(free)], ['TERM\n', true]);
		host.kill(free, 9);
	});
}

function dying({ print, host, data: { file, signal } }) {
	new (require('node:worker_threads').Worker)(file).on('message', (pids) => {
		print(pids);
		if (signal) return host.kill(host.pid, signal);
		setTimeout(() => {
			throw new Error('Nobody catches this.');
		}, 0);
	});
}

for (const [ending, signal] of Object.entries({ 'an uncaught error': 0, SIGHUP: 1, SIGINT: 2, SIGKILL: 9 })) {
	test(`a worker's children do not outlive ${ending}`, async (context) => {
		const { run, script, scriptFile, host } = context;
		const { stdout } = await run(...script(dying, { file: scriptFile(worker), signal }), { reject: false });
		const [free, ...others] = stdout.split(' ').map(Number);
		assert.is(others.length, 2);
		for (const pid of others) await context.waitUntilGone(pid);
		if (context.isAlive(free)) host.kill(free, 9);
	});
}
