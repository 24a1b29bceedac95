import { assert, fileNeeds, test } from '#harness';
import { nextPid, STUBBORN, waitUntilStopped } from './_children.js';

fileNeeds('posix');

test('signals can be sent again and again, and none but killSignal starts the countdown', async (context) => {
	const { run, sh, has } = context;
	const traps = "trap 'echo one' USR1; trap 'echo two' USR2; trap 'exit 7' HUP; echo ready";
	const subprocess = run(...sh(`${traps}; while :; do sleep 0.02; done`), { reject: false, forceKillAfterDelay: 1 });
	await subprocess.waitFor('ready');
	for (const [signal, answer] of Array(2)
		.fill([
			['SIGUSR1', 'one'],
			['SIGUSR2', 'two'],
		])
		.flat()) {
		assert.is(subprocess.kill(signal), true);
		await subprocess.waitFor(answer);
	}
	subprocess.kill('SIGHUP');
	has(await subprocess, { exitCode: 7, signal: undefined, isTerminated: false });
});

for (const [way, options, ...needs] of [
	['', {}],
	[', with a fourth descriptor', { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] }, 'extraDescriptors'],
]) {
	test(`SIGKILL can follow an ignored SIGTERM${way}`, needs, async ({ run, sh, rejects }) => {
		const subprocess = run(...sh(STUBBORN), { ...options, forceKillAfterDelay: false });
		await nextPid(subprocess);
		assert.equal([subprocess.kill(), subprocess.kill(), subprocess.kill(9)], [true, true, true]);
		await rejects(subprocess, { signal: 'SIGKILL', isForcefullyTerminated: false });
	});

	test(`a child that traps the signal reports its own exit code${way}`, needs, async ({ run, sh, rejects }) => {
		const subprocess = run(...sh("trap 'exit 7' TERM; echo $$; while :; do sleep 0.02; done"), options);
		await nextPid(subprocess);
		subprocess.kill();
		await rejects(subprocess, { exitCode: 7, signal: undefined });
	});

	const unnamed = ['linux', 'unnamedSignals', ...needs];
	test(`death by a signal with no name is a failure${way}`, unnamed, async ({ run, sh, rejects }) => {
		await rejects(run(...sh('kill -40 $$'), options), { exitCode: undefined, signal: /^SIG(40|UNKNOWN)$/ });
	});
}

test('each name is the signal that this system means by it', async ({ run, fixture, rejects }) => {
	for (const signal of ['SIGHUP', 'SIGINT', 'SIGUSR1', 'SIGUSR2', 'SIGALRM', 'SIGVTALRM', 'SIGPROF']) {
		const subprocess = run(...fixture('pid', 'hang'));
		await nextPid(subprocess);
		subprocess.kill(signal);
		await rejects(subprocess, { signal });
	}
});

test('SIGSTOP and SIGCONT pause and resume', ['linux'], async (context) => {
	const subprocess = context.run('cat');
	subprocess.kill('SIGSTOP');
	await waitUntilStopped(context, subprocess.pid);
	subprocess.stdin.write('resumed');
	subprocess.stdin.end();
	subprocess.kill('SIGCONT');
	context.has(await subprocess, { failed: false, stdout: 'resumed' });
});

test('a real-time signal can be sent by number or by name', ['linux'], async ({ run, sh, rejects }) => {
	for (const signal of [40, 'SIGRTMIN+6']) {
		const subprocess = run(...sh("trap 'exit 7' 40; echo $$; while :; do sleep 0.02; done"));
		await nextPid(subprocess);
		assert.is(subprocess.kill(signal), true);
		await rejects(subprocess, { exitCode: 7 });
	}
});

test(
	'a synchronous death by a signal with no name is a failure',
	['linux', 'syncLimits', 'unnamedSignals'],
	(context) => {
		for (const timeout of [undefined, 600_000]) {
			const result = context.runSync(...context.sh('kill -40 $$'), { timeout, reject: false });
			context.has(result, { failed: true, exitCode: undefined, signal: /^SIG(40|UNKNOWN)$/ });
		}
	},
);

test('what is no signal is refused, and nothing is sent', async ({ run, fixture, throws, rejects }) => {
	const subprocess = run(...fixture('hang'));
	for (const signal of ['SIGNOPE', 'sigterm', 'TERM', '', -1, 1.5, 1000, null, {}]) {
		throws(() => subprocess.kill(signal), { name: 'TypeError', message: /signal/ });
	}
	assert.is(subprocess.kill(0), true);
	subprocess.kill('SIGKILL');
	await rejects(subprocess, { signal: 'SIGKILL' });
});

test('no signal goes to a pid whose exit has been seen', async ({ createApi, backend, host, sh, delay }) => {
	const late = [];
	let gone;
	const spawn = (request) => {
		const handle = backend.spawn(request);
		const exited = handle.exited.finally(() => {
			gone = handle.pid;
		});
		return { ...handle, exited, kill: (signal) => (gone ? late.push(signal) : handle.kill(signal)) };
	};
	const kill = (pid, signal) => (pid === gone ? late.push(signal) : host.kill(pid, signal));
	const { run } = createApi({ ...backend, spawn, host: { ...host, kill } });
	const subprocess = run(...sh('exec sleep 600'), { killDescendants: true, forceKillAfterDelay: 50, reject: false });
	subprocess.kill();
	await subprocess;
	assert.equal([subprocess.kill(), subprocess.kill('SIGKILL'), subprocess.kill(0)], [false, false, false]);
	await delay(100);
	assert.equal(late, []);
});
