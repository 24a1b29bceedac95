import { assert, fileNeeds, test } from '#harness';
import { expect, readAll, start } from './_direct.js';

fileNeeds('posix');

/** Starts a child that prints the name of each SIGHUP and SIGTERM, and lives on. */
async function startListener({ backend, sh, text }) {
	const source = 'trap "echo HUP" HUP; trap "echo TERM" TERM; echo ready; while :; do sleep 0.02; done';
	const { handle, stdout } = start(backend, sh(source));
	await stdout.read();
	return { handle, hear: async () => text((await stdout.read()) ?? []).trim() };
}

/** What comes first: the promise's value, or `undefined` once a signal would long have arrived. */
async function soon(promise) {
	let timer;
	const late = new Promise((resolve) => {
		timer = setTimeout(resolve, 5000);
	});
	return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

for (const sender of ['kill()', 'host.kill()']) {
	test(`${sender} sends a second signal, and the same one again`, async (context) => {
		const { handle, hear } = await startListener(context);
		const send = (signal) => (sender === 'kill()' ? handle.kill(signal) : context.host.kill(handle.pid, signal));
		for (const [index, name] of ['TERM', 'TERM', 'HUP'].entries()) {
			expect(send(name === 'HUP' ? 1 : 15), true, `${sender} refused signal number ${index + 1}.`);
			expect(await soon(hear()), name, `Signal number ${index + 1} did not arrive. A signal need not end a child.`);
		}
		send(9);
		const { signal } = (await soon(handle.exited)) ?? {};
		assert.ok(signal === 9 || signal === 'SIGKILL', `The last signal was SIGKILL, but the status names ${signal}.`);
	});
}

test('a child that handles a signal and exits is reported by its code', async ({ backend, sh }) => {
	const { handle, stdout } = start(backend, sh('trap "echo last; exit 7" TERM; echo; while :; do sleep 0.02; done'));
	await stdout.read();
	handle.kill(15);
	const { code, signal } = await handle.exited;
	expect({ code, signal }, { code: 7 }, 'The status is made up from the signal that was sent.');
});

test('what a child writes after kill() is still delivered', async ({ backend, sh, text }) => {
	const { handle, stdout } = start(backend, sh('trap "echo last; exit" TERM; echo; while :; do sleep 0.02; done'));
	await stdout.read();
	handle.kill(15);
	expect(text(await readAll(stdout)), 'last\n', 'kill() closed the pipes.');
});

test('kill() reaches the child alone', async ({ backend, sh, text, isAlive, host, delay }) => {
	const { handle, stdout } = start(backend, sh('sleep 600 & echo $!; wait'));
	const grandchild = Number(text(await stdout.read()));
	handle.kill(9);
	await handle.exited;
	await delay(50);
	assert.ok(isAlive(grandchild), "The signal went to the child's whole group or tree.");
	host.kill(grandchild, 9);
});

test('a child that is stopped has not exited', async ({ backend, sh, delay }) => {
	const { handle, stdout } = start(backend, sh('echo; kill -STOP $$'));
	await stdout.read();
	expect(await Promise.race([handle.exited, delay(150)]), undefined, 'A stop was reported as an exit.');
	handle.kill(9);
	await handle.exited;
});

test('children that exit together each get their own status', async ({ backend, sh }) => {
	const codes = Array.from({ length: 12 }, (_, index) => index + 1);
	const children = codes.map((code) => start(backend, sh(`read -r _; exit ${code}`)));
	await Promise.all(children.map(({ stdin }) => stdin.end()));
	const seen = await Promise.all(children.map(async ({ handle }) => (await handle.exited).code));
	expect(seen, codes, "A child was given another's status.");
});

test('a failed start signals nobody, then or when this process ends', ['tool:setsid'], async (context) => {
	const [file, args] = context.script(async ({ run, path, print }) => {
		print((await run(path('absent'), { reject: false })).code);
	});
	// In a session of its own, where a signal to the group can harm nothing else.
	const source = 'trap "echo signalled" HUP INT TERM; "$@"; echo "ended with $?"';
	const { stdout } = await context.run('setsid', ['sh', '-c', source, 'sh', file, ...args], { reject: false });
	expect(stdout, 'ENOENT\nended with 0', 'A pid of 0 was signalled, which means the whole process group.');
});

test('after a failed synchronous start, this process ends as usual', ['sync', 'tool:setsid'], async (context) => {
	const [file, args] = context.script(({ runSync, path, print }) => {
		print(runSync(path('absent'), { reject: false }).code);
	});
	const source = 'trap "echo signalled" HUP INT TERM; "$@"; echo "ended with $?"';
	const { stdout } = await context.run('setsid', ['sh', '-c', source, 'sh', file, ...args], { reject: false });
	expect(stdout, 'ENOENT\nended with 0', 'The failed start left something behind, which the runtime met as it ended.');
});
