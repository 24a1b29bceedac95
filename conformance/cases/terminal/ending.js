import { assert, fileNeeds, test } from '#harness';

fileNeeds('terminal', 'posix');

const terminal = true;
const CONTROL_C = '\x03';

test('an exit code and a signal are told apart', async ({ run, sh, rejects }) => {
	await rejects(run(...sh('echo last; exit 4'), { terminal }), { exitCode: 4, signal: undefined, stdout: 'last' });
	await rejects(run(...sh('exit 143'), { terminal }), { exitCode: 143, signal: undefined });
	await rejects(run(...sh('kill -TERM $$'), { terminal }), { exitCode: undefined, signal: 'SIGTERM' });
});

test('Ctrl-C interrupts', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('out:ready', 'hang'), { terminal });
	await subprocess.waitFor('ready');
	subprocess.stdin.write(CONTROL_C);
	await rejects(subprocess, { signal: 'SIGINT', isTerminated: true });
});

test('Ctrl-C can be caught', async ({ run, sh, rejects }) => {
	const subprocess = run(...sh('trap "exit 7" INT; echo ready; while :; do sleep 0.02; done'), { terminal });
	await subprocess.waitFor('ready');
	subprocess.stdin.write(CONTROL_C);
	await rejects(subprocess, { exitCode: 7 });
});

test('kill() works at once', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('hang'), { terminal });
	assert.is(subprocess.kill(), true);
	await rejects(subprocess, { signal: 'SIGTERM' });
});

test('a timeout ends the child', async ({ run, fixture, rejects }) => {
	await rejects(run(...fixture('hang'), { terminal, timeout: 50 }), { timedOut: true, signal: 'SIGTERM' });
});

test('a child that ignores the signal is killed, and its output kept', async ({ run, sh, rejects }) => {
	const subprocess = run(...sh('trap "" TERM; echo ready; exec sleep 60'), { terminal, forceKillAfterDelay: 20 });
	await subprocess.waitFor('ready');
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGKILL', isForcefullyTerminated: true, stdout: 'ready' });
});

test('killDescendants reaches one that ignores the hang-up', async ({ run, sh, rejects, waitUntilGone }) => {
	const subprocess = run(...sh('trap "" HUP; sleep 60 & echo $!; wait'), { terminal, killDescendants: true });
	const pid = Number(await subprocess.waitFor(/\d+\r/));
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGTERM' });
	await waitUntilGone(pid);
});

// A process group of its own would make a tree easy to end, and would take it off its parent's terminal.
for (const option of ['killDescendants', 'shell']) {
	const nestedParent = async ({ run, print, data }) => {
		const source = 'printf "Word: " >/dev/tty; read word </dev/tty; echo "got $word" >/dev/tty; exec sleep 60';
		// With cleanup off, only the terminal's own SIGINT can end the grandchild.
		process.on('SIGINT', () => {});
		const options = { [data.option]: true, cleanup: false, reject: false };
		const { signal } = await (data.option === 'shell' ? run(source, options) : run('sh', ['-c', source], options));
		print(`ended by ${signal}`);
		process.exit(0);
	};

	test(
		`under ${option}, a nested parent's child can prompt and gets Ctrl-C`,
		['global:process'],
		async ({ run, script }) => {
			const subprocess = run(...script(nestedParent, { option }), { terminal });
			await subprocess.waitFor('Word: ');
			subprocess.stdin.write('hello\n');
			await subprocess.waitFor('got hello');
			subprocess.stdin.write(CONTROL_C);
			assert.match((await subprocess).stdout, 'ended by SIGINT');
		},
	);
}
