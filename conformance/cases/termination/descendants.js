import { assert, fileNeeds, test } from '#harness';
import { HOLDER, nextPid, STUBBORN, timeOutWhenReady, waitUntilStopped } from './_children.js';

fileNeeds('posix');

const SLEEPER = 'echo $$; exec sleep 600';

/** Trees in which `$1` is run by a descendant that is hard to find, with what each needs. */
const TREES = {
	'a child': ['sh -c "$1" & wait'],
	'a great-grandchild': [`sh -c 'sh -c "$0" & wait' "$1" & wait`],
	'a descendant in its own session': ['setsid sh -c "$1" & wait', 'tool:setsid'],
	'an orphan': ['(sh -c "$1" &); exec sleep 600'],
	'an orphan in its own session': ['(setsid sh -c "$1" &); exec sleep 600', 'tool:setsid'],
	'a descendant with an empty environment': ['env -i PATH="$PATH" /bin/sh -c "$1" & wait'],
};

for (const [name, [source, ...needs]] of Object.entries(TREES)) {
	test(`killDescendants ends ${name}, by force if need be`, needs, async ({ run, sh, rejects, waitUntilGone }) => {
		for (const [descendant, forceKillAfterDelay] of [
			[SLEEPER, false],
			[STUBBORN, 50],
		]) {
			const subprocess = run(...sh(source, descendant), { killDescendants: true, forceKillAfterDelay });
			const pid = await nextPid(subprocess);
			subprocess.kill();
			await rejects(subprocess, { isTerminated: true });
			await waitUntilGone(pid);
		}
	});
}

test('a descendant gets its delay before SIGKILL', async ({ run, sh, path, files, rejects, waitUntilGone }) => {
	const tidy = `trap 'sleep 0.3; : >"$0"; exit' TERM; echo $$; while :; do sleep 0.05; done`;
	const subprocess = run(...sh('sh -c "$1" "$2" 2>/dev/null & wait', tidy, path('tidied')), {
		killDescendants: true,
		forceKillAfterDelay: 20_000,
	});
	const pid = await nextPid(subprocess);
	subprocess.kill();
	await rejects(subprocess);
	await waitUntilGone(pid);
	assert.ok(files.exists('tidied'));
});

test('a tree that keeps forking is ended', async ({ run, sh, path, files, rejects, waitUntilGone }) => {
	const forker = `trap '' TERM; echo $$; while :; do sleep 600 & echo $! >>"$0"; sleep 0.01; done`;
	files.write('pids');
	const options = { killDescendants: true, forceKillAfterDelay: 100 };
	const subprocess = run(...sh('sh -c "$1" "$2" & wait', forker, path('pids')), options);
	const forkerPid = await nextPid(subprocess);
	subprocess.kill();
	await rejects(subprocess);
	await waitUntilGone(forkerPid);
	for (const pid of files.read('pids').split('\n').filter(Boolean)) await waitUntilGone(Number(pid));
});

test('a stopped descendant is woken to take its signal', ['linux'], async (context) => {
	const options = { killDescendants: true, forceKillAfterDelay: false, reject: false };
	const subprocess = context.run(...context.sh("sh -c 'echo $$; kill -STOP $$' & wait"), options);
	const pid = await nextPid(subprocess);
	await waitUntilStopped(context, pid);
	subprocess.kill();
	await context.waitUntilGone(pid);
});

test('descendants can be ended after the child has exited', async ({ run, sh, waitUntilGone }) => {
	const subprocess = run(...sh(HOLDER), { killDescendants: true });
	const pid = await nextPid(subprocess);
	await waitUntilGone(subprocess.pid);
	subprocess.kill();
	await subprocess;
	await waitUntilGone(pid);
});

test('a timeout, a cancel and maxBuffer all end the tree', async ({ run, sh, abortController, waitUntilGone }) => {
	const start = (source, options) => run(...sh(source), { killDescendants: true, reject: false, ...options });
	const timedOut = await timeOutWhenReady((options) => start(`${HOLDER}; wait`, options));
	const controller = abortController();
	const canceled = start(`${HOLDER}; wait`, { cancelSignal: controller.signal });
	await nextPid(canceled);
	controller.abort();
	const overflowed = await start(`${HOLDER}; yes >&2`, { maxBuffer: 100 });
	for (const { stdout } of [timedOut, await canceled, overflowed]) await waitUntilGone(Number(stdout));
});

test("another run's tree is left alone", async ({ run, sh, isAlive, waitUntilGone }) => {
	const [first, second] = [1, 2].map(() => run(...sh(`${HOLDER}; wait`), { killDescendants: true, reject: false }));
	const pids = [await nextPid(first), await nextPid(second)];
	first.kill();
	await first;
	await waitUntilGone(pids[0]);
	assert.equal([isAlive(second.pid), isAlive(pids[1])], [true, true]);
	second.kill();
	await second;
});

test('a run that ends by itself leaves its daemon running', async ({ run, sh, isAlive }) => {
	const { stdout } = await run(...sh('sleep 600 >/dev/null 2>&1 & echo $!'), { killDescendants: true });
	assert.ok(isAlive(Number(stdout)));
});

test('ending a shell ends every command of its pipeline', async ({ run, rejects, waitUntilGone }) => {
	const stage = "sh -c 'echo $$ >&2; exec sleep 600'";
	const subprocess = run(`${stage} | ${stage}; echo unreachable`, { shell: true });
	const pids = [await nextPid(subprocess), await nextPid(subprocess)];
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGTERM', stdout: '' });
	for (const pid of pids) await waitUntilGone(pid);
});

test('neither option takes the child out of our process group', ['linux'], async ({ run, host, files }) => {
	const groupOf = (stat) => stat.slice(stat.lastIndexOf(')')).split(' ')[3];
	const ours = groupOf(files.read(`/proc/${host.pid}/stat`));
	for (const options of [{ shell: true }, { killDescendants: true }]) {
		assert.is(groupOf((await run('cat', ['/proc/self/stat'], options)).stdout), ours);
	}
});
