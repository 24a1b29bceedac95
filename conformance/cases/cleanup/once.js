import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix', 'control:exit', 'host:onExit', 'detached');

/** Starts a child that notes each SIGTERM and outlasts it, may kill it, and then ends as `data.ending` says. */
async function parent({
	run,
	sh,
	path,
	files,
	print,
	host,
	controls,
	waitUntil,
	data: { cleanup, killsFirst, ending },
}) {
	const source = `trap 'echo TERM >>"$1"' TERM; echo $$; while :; do sleep 0.02; done 2>/dev/null`;
	const child = run(...sh(source, path('signals')), { cleanup, forceKillAfterDelay: 700, reject: false });
	print((await child.waitFor(/\d+\n/)).trim());
	if (killsFirst) child.kill();
	if (killsFirst) await waitUntil(() => files.read('signals'));
	if (ending === 'exit') controls.exit(0);
	host.kill(host.pid, ending === 'SIGKILL' ? 9 : 15);
}

for (const [cleanup, killsFirst, ending] of [
	['always', false, 'exit'],
	['always', false, 'SIGTERM'],
	['always', true, 'SIGKILL'],
	[true, true, 'exit'],
]) {
	test(`cleanup: ${cleanup} sends one SIGTERM in all at ${ending}${killsFirst ? ', after kill()' : ''}`, async (context) => {
		context.files.write('signals');
		const { stdout } = await context.run(...context.script(parent, { cleanup, killsFirst, ending }), { reject: false });
		await context.waitUntilGone(Number(stdout));
		assert.is(context.files.read('signals'), 'TERM\n');
	});
}

test('no watcher stays armed on a pid whose exit has been seen', async ({
	createApi,
	backend,
	host,
	sh,
	waitUntil,
}) => {
	const armed = new Set();
	const spawn = (request) => {
		const handle = backend.spawn(request);
		if (request.isTool) armed.add(handle) && handle.exited.then(() => armed.delete(handle));
		return handle;
	};
	const runAfterDeath = (script, args) => {
		const disarm = host.runAfterDeath(script, args);
		armed.add(disarm);
		return () => armed.delete(disarm) && disarm();
	};
	const { run } = createApi({ ...backend, spawn, host: { ...host, ...(host.runAfterDeath && { runAfterDeath }) } });
	const subprocess = run(...sh('sleep 600 & echo $!'), { cleanup: 'always' });
	assert.is(armed.size, 1);
	const holder = Number(await subprocess.waitFor(/\d+\n/));
	await waitUntil(() => armed.size === 0);
	host.kill(holder, 9);
	await subprocess;
});

test('a watcher leaves the daemon of a shell, and ends the rest', ['tool:setsid'], async (context) => {
	const killed = context.script(async ({ run, print, host }) => {
		const line = "setsid sh -c 'echo $$; exec sleep 600' & read -r _; (sleep 600 & echo $!); wait";
		const child = run(line, { shell: true, cleanup: 'always', forceKillAfterDelay: 0 });
		print((await child.waitFor(/\d+\n/)).trim());
		child.stdin.write('\n');
		print((await child.waitFor(/\d+\n/)).trim());
		host.kill(host.pid, 9);
	});
	const [daemon, orphan] = (await context.run(...killed, { reject: false, lines: true })).stdout.map(Number);
	await context.waitUntilGone(orphan);
	assert.ok(context.isAlive(daemon), 'The daemon was ended.');
	context.host.kill(daemon, 9);
});
