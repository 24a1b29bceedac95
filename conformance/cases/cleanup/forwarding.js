import { assert, fileNeeds, test } from '#harness';
import { watchApi } from '../_watched-api.js';

fileNeeds('posix', 'control:exit');

/** A launcher. Its child notes each signal, and once it has had one, takes longer to exit than a kill would allow. */
async function launcher({ run, sh, path, host, controls, data: diesOfIt }) {
	const traps = 'for name in INT TERM HUP; do trap "echo $name >>\\"\\$1\\"; got=1" $name; done';
	const patient = `${traps}; echo ready; until [ "$got" ]; do sleep 0.02; done 2>/dev/null; sleep 0.3; exit 7`;
	const source = diesOfIt ? 'echo ready; exec sleep 600' : patient;
	const options = { forwardSignals: true, stdio: 'inherit', reject: false, forceKillAfterDelay: 10 };
	const { exitCode, signal } = await run(...sh(source, path('signals')), options);
	if (signal) host.kill(host.pid, { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }[signal]);
	else controls.exit(exitCode);
}

for (const name of ['INT', 'TERM', 'HUP']) {
	for (const target of ['the launcher', 'its whole group']) {
		test(
			`SIG${name} to ${target} reaches the child once, and is waited for`,
			['forwardSignals', 'detached'],
			async (context) => {
				const { run, script, files, has } = context;
				const subprocess = run(...script(launcher), { detached: true, reject: false, forceKillAfterDelay: false });
				await subprocess.waitFor('ready');
				// Detached, it leads a group of its own.
				assert.ok(subprocess.pid > 1);
				await run(...context.sh(`kill -${name} ${target === 'the launcher' ? '' : '-'}${subprocess.pid}`));
				has(await subprocess, { exitCode: 7 });
				assert.is(files.read('signals'), `${name}\n`);
			},
		);
	}
}

/** A launcher whose shell dies at once, and leaves a slow server and a background job that ignores SIGINT. */
async function launchThroughShell({ run, path, print }) {
	// It ends of SIGINT, or bash would carry on after it.
	const server =
		'trap "sleep 0.5 && echo saved >>\\"\\$0\\"; trap - INT; kill -INT $$" INT TERM; echo ready; while :; do sleep 0.02; done';
	const options = { shell: true, forwardSignals: true, stdio: 'inherit', reject: false, forceKillAfterDelay: 10 };
	const { signal } = await run(options)`sleep 600 & sh -c ${server} ${path('log')} 2>/dev/null; exit 1`;
	print(signal);
}

for (const signal of ['SIGTERM', 'SIGINT']) {
	test(
		`after ${signal}, what a shell started shuts down in its own time`,
		['forwardSignals', 'linux'],
		async (context) => {
			const subprocess = context.run(...context.script(launchThroughShell), { forceKillAfterDelay: false });
			await subprocess.waitFor('ready');
			subprocess.kill(signal);
			await subprocess.waitFor('SIG');
			assert.is(context.files.read('log'), 'saved\n');
			await subprocess;
		},
	);
}

async function launchTwo({ runAll, sh, path, print }) {
	const commands = [sh('echo ready; exec sleep 600'), sh(': >"$1"', path('started'))].map((command) => command.flat());
	const results = await runAll(commands, { concurrency: 1, forwardSignals: true, stdout: 'inherit', reject: false });
	print(results.map(({ signal }) => signal).join());
}

test('a run that is still queued ends of the signal too', ['forwardSignals'], async ({ run, script, files }) => {
	const subprocess = run(...script(launchTwo), { forceKillAfterDelay: false });
	await subprocess.waitFor('ready');
	subprocess.kill('SIGTERM');
	assert.is((await subprocess).stdout, 'ready\nSIGTERM,SIGTERM');
	assert.not.ok(files.exists('started'));
});

async function launchApart({ run, print }) {
	const options = { forwardSignals: true, stdout: 'inherit', reject: false };
	print((await run('setsid', ['sh', '-c', 'echo ready; exec sleep 600'], options)).signal);
}

test(
	'a signal to the group is passed on to a child that has left it',
	['forwardSignals', 'detached', 'linux', 'tool:setsid'],
	async ({ run, script, sh }) => {
		const subprocess = run(...script(launchApart), { detached: true });
		await subprocess.waitFor('ready');
		assert.ok(subprocess.pid > 1);
		await run(...sh(`kill -TERM -${subprocess.pid}`));
		assert.is((await subprocess).stdout, 'ready\nSIGTERM');
	},
);

test('Ctrl-C reaches the child once', ['forwardSignals', 'terminal'], async ({ run, script, files, has }) => {
	const session = run(...script(launcher), { terminal: true, reject: false });
	await session.waitFor('ready');
	session.stdin.write('\u0003');
	has(await session, { exitCode: 7 });
	assert.is(files.read('signals'), 'INT\n');
});

test('a launcher can then end as its child did', ['forwardSignals'], async ({ run, script, rejects }) => {
	const subprocess = run(...script(launcher, true), { forceKillAfterDelay: false });
	await subprocess.waitFor('ready');
	subprocess.kill('SIGTERM');
	await rejects(subprocess, { signal: 'SIGTERM' });
});

test('without the capability it is refused before the spawn', (context) => {
	const { run, requests } = watchApi(context, { forwardSignals: false });
	context.refuses(() => run(...context.fixture(), { forwardSignals: true }), 'forwardSignals');
	assert.equal(requests, []);
});
