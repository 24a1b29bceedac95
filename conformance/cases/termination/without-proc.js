import { assert, fileNeeds, test } from '#harness';
import { nextPid, STUBBORN } from './_children.js';

// As on macOS, or on Deno with only --allow-run: the processes have to be listed by a tool.
fileNeeds('posix', 'syncLimits');

/** An API on the backend under test, whose host denies `/proc` and the tools that are named. */
function denying({ createApi, backend, host }, ...tools) {
	const guard =
		(method) =>
		(path, ...rest) => {
			if (/^\/proc\b/.test(path)) throw Object.assign(new Error(`EACCES: ${path}`), { code: 'EACCES' });
			return host.files[method](path, ...rest);
		};
	const files = { ...host.files, stat: guard('stat'), list: guard('list'), read: guard('read') };
	const mayRun = (file) => !tools.some((tool) => file.endsWith(`/${tool}`));
	return createApi(Object.create(backend, { host: { value: { ...host, files, mayRun } } }));
}

for (const [how, needs, denied] of [
	['whichever tool there is', [], []],
	['a shell alone', ['linux'], ['ps']],
]) {
	test(`with ${how}, killDescendants ends children and orphans, and no other run's`, needs, async (context) => {
		const { run } = denying(context, ...denied);
		const options = { killDescendants: true, forceKillAfterDelay: 50, reject: false };
		const source = `env -i PATH="$PATH" /bin/sh -c "$1" & (sh -c "$1" &); wait`;
		const [ended, spared] = [1, 2].map(() => run(...context.sh(source, STUBBORN), options));
		const pidsOf = async (subprocess) => [await nextPid(subprocess), await nextPid(subprocess)];
		const [pids, others] = [await pidsOf(ended), await pidsOf(spared)];
		ended.kill();
		for (const pid of pids) await context.waitUntilGone(pid);
		assert.equal(others.map(context.isAlive), [true, true]);
		spared.kill('SIGKILL');
		await Promise.all([ended, spared]);
	});

	test(`with ${how}, maxMemory ends a run`, needs, async (context) => {
		const subprocess = denying(context, ...denied).run(...context.fixture('hang'), { maxMemory: 1000 });
		await context.rejects(subprocess, { isMaxMemory: true });
	});
}

test("an orphan whose variables cannot be seen is found in a detached child's group", ['detached'], async (context) => {
	const source = '(env -i PATH="$PATH" /bin/sh -c "$1" &); echo orphaned >&2; exec sleep 600';
	const options = { killDescendants: true, detached: true, forceKillAfterDelay: 50, reject: false };
	const subprocess = denying(context).run(...context.sh(source, STUBBORN), options);
	const [pid] = await Promise.all([nextPid(subprocess), subprocess.waitFor('orphaned', { from: 'stderr' })]);
	subprocess.kill();
	await context.waitUntilGone(pid);
	await subprocess;
});

test('with no tool, what needs the list of processes is refused by name', (context) => {
	const { run, runSync } = denying(context, 'ps', 'sh');
	const { fixture, refuses } = context;
	refuses(() => run(...fixture(), { killDescendants: true }), 'killDescendants');
	refuses(() => runSync(...fixture(), { killDescendants: true }), 'killDescendants');
	refuses(() => run(...fixture(), { maxMemory: 1e9 }), 'maxMemory');
});
