import { assert, fileNeeds, test } from '#harness';

// What this process would do about a signal, it still does with a child running.

fileNeeds('posix', 'host:onExit');

/** Prints "ready", then "finished" once the file `go` exists. With `hasChild`, a child does the waiting. */
async function patient({ run, fixture, path, files, print, waitUntil, data: { hasChild, sent } }) {
	const waiting = hasChild ? run(...fixture(`await:${path('go')}`)) : waitUntil(() => files.exists('go'));
	print('ready');
	// The signal has to land in this first turn: in a later one, a timer of Deno's own stops ignoring it.
	while (!files.exists(sent));
	await waiting;
	print('finished');
}

for (const name of ['HUP', 'INT', 'TERM']) {
	test(`an ignored SIG${name} does what it would with no child`, async ({ run, sh, script, files, delay, path }) => {
		const start = async (hasChild) => {
			const sent = hasChild ? 'sent-to-parent' : 'sent-to-childless';
			const [file, args] = script(patient, { hasChild, sent });
			const subprocess = run(...sh(`trap '' ${name}; exec "$@"`, file, ...args), {
				reject: false,
				forceKillAfterDelay: false,
			});
			await subprocess.waitFor('ready');
			subprocess.kill(`SIG${name}`);
			files.write(path(sent));
			return { subprocess };
		};
		const both = await Promise.all([start(false), start(true)]);
		await delay(200);
		files.write(path('go'));
		const ends = await Promise.all(both.map(({ subprocess }) => subprocess));
		const [childless, parent] = ends.map(({ exitCode, signal, stdout }) => ({ exitCode, signal, stdout }));
		assert.equal(parent, childless);
	});
}

for (const [how, handles] of [
	['dies of it', false],
	['answers it by exiting', true],
]) {
	test(
		`after Ctrl-C a child may finish its handler, when this process ${how}`,
		['terminal', ...(handles ? ['global:process'] : [])],
		async (context) => {
			const { run, sh, script, files, waitUntilGone } = context;
			const [file, args] = script(({ run, sh, path, data }) => {
				if (data) process.on('SIGINT', () => process.exit(130));
				const source = `trap 'sleep 0.3; : >"$1"; exit' INT; echo "pid $$."; while :; do sleep 0.02; done`;
				run(...sh(source, path('tidied')), { stdio: 'inherit', forceKillAfterDelay: 20_000, reject: false });
				setTimeout(() => console.log('turned'), 0);
			}, handles);
			// The shell keeps the terminal open, as the one that a person types in would.
			const session = run(...sh('trap : INT; "$@"; exec sleep 600', file, ...args), { terminal: true, reject: false });
			const [, pid] = await Promise.all([session.waitFor('turned'), session.waitFor(/(?<=pid )\d+(?=\.)/)]);
			session.stdin.write('\u0003');
			await waitUntilGone(Number(pid));
			session.kill();
			await session;
			assert.ok(files.exists('tidied'), 'The child was ended in the middle of its handler.');
		},
	);
}

test('a child that ignores Ctrl-C is still ended', ['terminal'], async ({ run, sh, script, waitUntilGone }) => {
	const [file, args] = script(async ({ run, sh, print }) => {
		const child = run(...sh("trap '' INT; echo $$; exec sleep 600"), { forceKillAfterDelay: 200, reject: false });
		print(`pid ${(await child.waitFor(/\d+\n/)).trim()}.`);
	});
	const session = run(...sh('trap : INT; "$@"; exec sleep 600', file, ...args), { terminal: true, reject: false });
	const pid = Number(await session.waitFor(/(?<=pid )\d+(?=\.)/));
	session.stdin.write('\u0003');
	await waitUntilGone(pid);
	session.kill();
	await session;
});

test('as the first process of a container, SIGTERM ends this process', ['linux', 'namespaces'], async (context) => {
	const [file, args] = context.script(({ run, fixture }) => {
		run(...fixture('hang'), { reject: false }).then(() => setTimeout(() => console.log('survived'), 2000));
		setTimeout(() => run('sh', ['-c', 'kill $PPID'], { cleanup: false, reject: false }), 0);
	});
	const result = await context.run('unshare', ['-pf', '--mount-proc', file, ...args], { reject: false });
	assert.equal([result.failed, result.stdout, result.stderr], [true, '', '']);
});

for (const [name, signal] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 })) {
	test(`the program does not go on once ${name} has ended its children`, async ({ run, script }) => {
		const doomed = script(({ run, fixture, host, data }) => {
			const bytes = host.encode('went on');
			run(...fixture('hang'), { reject: false });
			// A host that cleans up from outside has no hook that stays in place.
			if (!host.runAfterDeath) host.onExit(() => void Promise.resolve().then(() => host.files.write(1, bytes)));
			host.files.write(1, host.encode('started'));
			host.kill(host.pid, data);
		}, signal);
		const { failed, stdout } = await run(...doomed, { reject: false });
		assert.equal([failed, stdout], [true, 'started']);
	});
}
