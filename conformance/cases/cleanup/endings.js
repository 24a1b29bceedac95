import { assert, fileNeeds, test } from '#harness';
import { endParent, plain, stubborn, tree } from './_parent.js';

fileNeeds('posix', 'control:exit', 'host:onExit', 'detached');

for (const ending of ['exit', 'throw', 'rejection', 'SIGTERM', 'SIGINT', 'SIGHUP']) {
	test(`${ending} leaves no child, and the parent ends as it would with none`, async (context) => {
		const [childless, { pids, end }] = await Promise.all([
			endParent(context, ending, []),
			endParent(context, ending, [plain(), stubborn(), tree()]),
		]);
		assert.equal(end, childless.end);
		for (const pid of pids) await context.waitUntilGone(pid);
	});
}

test("cleanup: 'always' outlasts SIGKILL of the parent, which the default does not", async (context) => {
	const cleanup = 'always';
	const children = [
		plain(),
		plain({ cleanup }),
		stubborn({ cleanup }),
		tree({ cleanup }),
		plain({ cleanup, detached: true }),
	];
	const { pids, end } = await endParent(context, 'SIGKILL', children);
	assert.is(end.signal, 'SIGKILL');
	for (const pid of pids.slice(1)) await context.waitUntilGone(pid);
	// A host that cleans up from outside cannot tell SIGKILL from the signals that it has to cover.
	if (context.host.runAfterDeath) await context.waitUntilGone(pids[0]);
	else assert.ok(context.isAlive(pids[0]));
});

test("cleanup: 'always' leaves nothing behind after an ordinary run", ['linux'], async (context) => {
	const { run, fixture, host, files } = context;
	const isOurs = (pid) => {
		try {
			return new RegExp(`\\) \\S ${host.pid} `).test(files.read(`/proc/${pid}/stat`));
		} catch {
			return false;
		}
	};
	const children = () => host.files.list('/proc').filter((name) => /^\d+$/.test(name) && isOurs(name));
	const before = children();
	assert.is((await run(...fixture('out:done'), { cleanup: 'always' })).stdout, 'done');
	assert.equal(
		children().filter((pid) => !before.includes(pid)),
		[],
	);
});

test('a child gets its killSignal, and time to tidy up', async (context) => {
	const { files, path, waitUntilGone } = context;
	const source = `trap 'sleep 0.2; : >"${path('tidied')}"; exit' USR1; echo $$; while :; do sleep 0.02; done`;
	const options = { killSignal: 'SIGUSR1', forceKillAfterDelay: 20_000 };
	const { pids } = await endParent(context, 'exit', [{ source, options }]);
	await waitUntilGone(pids[0]);
	assert.ok(files.exists('tidied'));
});

test('a descendant that is still owed SIGKILL gets it after the parent has exited', async (context) => {
	const parent = context.script(async ({ run, sh, print, controls }) => {
		const options = { killDescendants: true, forceKillAfterDelay: 600, reject: false };
		const subprocess = run(...sh('sh -c "$1" & wait', "trap '' TERM; echo $$; exec sleep 600"), options);
		print(await subprocess.waitFor(/\d+\n/));
		subprocess.kill();
		await subprocess;
		controls.exit(0);
	});
	await context.waitUntilGone(Number((await context.run(...parent)).stdout));
});
