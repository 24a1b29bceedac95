import { assert, fileNeeds, test } from '#harness';
import { nextPid, timeOutWhenReady } from './_children.js';

// Signal once, and only what is ours.

fileNeeds('posix');

/** An API whose children's signals are listed as they go out. */
function listSignals({ createApi, backend }) {
	const signals = [];
	const spawn = (request) => {
		const handle = backend.spawn(request);
		if (request.isTool) return handle;
		return { ...handle, kill: (signal) => signals.push(signal) && handle.kill(signal) };
	};
	return { ...createApi({ ...backend, spawn }), terms: () => signals.filter((signal) => signal === 15).length };
}

test('a kill, a cancel, maxBuffer and disposal together send one SIGTERM', async (context) => {
	const { run, terms } = listSignals(context);
	const controller = context.abortController();
	const source = "trap 'head -c 5000 /dev/zero >&2' TERM; echo $$; while :; do sleep 0.02; done";
	const options = { cancelSignal: controller.signal, maxBuffer: 100, forceKillAfterDelay: 300, reject: false };
	const subprocess = run(...context.sh(source), options);
	await nextPid(subprocess);
	subprocess.kill();
	controller.abort();
	await subprocess[Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]();
	assert.is(terms(), 1);
});

test('a second kill() sends a second SIGTERM', async ({ run, sh, rejects }) => {
	const source = `trap 'trap "exit 7" TERM; echo once' TERM; echo $$; while :; do sleep 0.02; done`;
	const subprocess = run(...sh(source), { forceKillAfterDelay: false });
	await nextPid(subprocess);
	subprocess.kill();
	await subprocess.waitFor('once');
	subprocess.kill();
	await rejects(subprocess, { exitCode: 7 });
});

for (const [when, optionsFor] of Object.entries({
	'its verbose function': (abort) => ({ verbose: (_line, { type }) => void (type === 'command' && abort()) }),
	'the opening of its input': (abort) => ({ stdin: { [Symbol.iterator]: () => abort() ?? [].values() } }),
})) {
	test(`a cancel from ${when} starts nothing`, async ({ run, fixture, abortController, rejects }) => {
		const controller = abortController();
		const subprocess = run(...fixture('hang'), { ...optionsFor(controller.abort), cancelSignal: controller.signal });
		await rejects(subprocess, { isCanceled: true });
		assert.is(subprocess.pid, undefined);
	});
}

test('a cancel during the spawn itself ends the child', async ({
	createApi,
	backend,
	fixture,
	abortController,
	rejects,
}) => {
	const controller = abortController();
	const spawn = (request) => controller.abort() ?? backend.spawn(request);
	const subprocess = createApi({ ...backend, spawn }).run(...fixture('hang'), { cancelSignal: controller.signal });
	await rejects(subprocess, { isCanceled: true, signal: 'SIGTERM' });
});

/** A line that starts a daemon, and a job under it, and prints the pids of that job and of an ordinary descendant. */
const DAEMON =
	"(setsid sh -c 'sleep 600 >/dev/null & echo $!; exec >&-; wait' 2>/dev/null &) | cat; sleep 600 & echo $!; wait";

test('ending a shell leaves a daemon, unless killDescendants is set', ['tool:setsid'], async (context) => {
	for (const killDescendants of [false, true]) {
		const subprocess = context.run(DAEMON, { shell: true, killDescendants, forceKillAfterDelay: 0, reject: false });
		const [job, ordinary] = [await nextPid(subprocess), await nextPid(subprocess)];
		subprocess.kill();
		await subprocess;
		await context.waitUntilGone(ordinary);
		if (killDescendants) await context.waitUntilGone(job);
		else assert.ok(context.isAlive(job), "The daemon's job was ended.");
		if (!killDescendants) context.host.kill(job, 9);
	}
});

test('a synchronous run leaves it too', ['tool:setsid', 'syncLimits'], async (context) => {
	const { stdout } = await timeOutWhenReady((options) => {
		const result = context.runSync(DAEMON, { ...options, shell: true, lines: true });
		return { stdout: result.stdout.length === 2 && result.stdout };
	});
	const [job, ordinary] = stdout.map(Number);
	await context.waitUntilGone(ordinary);
	assert.ok(context.isAlive(job), "The daemon's job was ended.");
	context.host.kill(job, 9);
});

test('a detached shell is no daemon to its own run', ['detached'], async ({ run, waitUntilGone }) => {
	const subprocess = run('sleep 600 & echo $!; wait', { shell: true, detached: true, reject: false });
	const pid = await nextPid(subprocess);
	subprocess.kill();
	await waitUntilGone(pid);
});

test('runs that are canceled together share one reading of the process table', ['linux'], async (context) => {
	const { createApi, backend, host, abortController } = context;
	let readings = 0;
	const list = (path) => {
		if (path === '/proc') readings++;
		return host.files.list(path);
	};
	const { run } = createApi({ ...backend, host: { ...host, files: { ...host.files, list } } });
	const controller = abortController();
	const options = { shell: true, cancelSignal: controller.signal, reject: false };
	const runs = Array.from({ length: 12 }, () => run('sleep 600 & echo $!; wait', options));
	const pids = await Promise.all(runs.map(nextPid));
	controller.abort();
	// A table is kept for a tenth of a second at least, which a busy machine may outlast a few times.
	assert.ok(readings > 0 && readings < runs.length / 2, `It was read ${readings} times.`);
	await Promise.all(runs);
	for (const pid of pids) await context.waitUntilGone(pid);
});
