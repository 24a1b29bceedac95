import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix', 'host:onExit');

/** Its handler proves that the child still answers, and then exits in its own way. */
async function parent({ run, print, data: { method, isEarly } }) {
	let child;
	const listen = () =>
		process[method]('SIGTERM', async () => {
			child.stdin.write('still here\n');
			print(await child.waitFor('still here'));
			process.exit(7);
		});
	if (isEarly) listen();
	child = run('sh', ['-c', 'head -n 1; exec sleep 600'], { reject: false });
	if (!isEarly) listen();
	print(child.pid);
}

for (const [method, isEarly] of [
	['on', false],
	['once', true],
]) {
	const when = isEarly ? 'before' : 'after';
	test(
		`a handler added with ${method}() ${when} the run decides what a signal does`,
		['global:process'],
		async (context) => {
			const subprocess = context.run(...context.script(parent, { method, isEarly }), { reject: false });
			const pid = Number(await subprocess.waitFor(/\d+\n/));
			subprocess.kill('SIGTERM');
			context.has(await subprocess, { exitCode: 7, stdout: `${pid}\nstill here` });
			await context.waitUntilGone(pid);
		},
	);
}

test('an error that the application survives ends no child', ['global:process'], async ({ run, script, has }) => {
	const survivor = script(async ({ run, print, delay }) => {
		process.on('uncaughtException', () => {});
		process.on('unhandledRejection', () => {});
		const child = run('cat');
		Promise.reject(new Error('Handled.'));
		setTimeout(() => {
			throw new Error('Handled.');
		}, 0);
		await delay(100);
		child.stdin.write('still here');
		child.stdin.end();
		print((await child).stdout);
	});
	has(await run(...survivor), { exitCode: 0, stdout: 'still here' });
});

test('many runs share their hooks, and leave none behind', ['global:process'], async ({ run, fixture, waitUntil }) => {
	const count = () => ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP'].map((event) => process.listeners(event).length);
	const before = count();
	const runs = Array.from({ length: 15 }, () => run(...fixture('hang'), { reject: false }));
	assert.ok(count().every((listeners, index) => listeners <= before[index] + 1));
	for (const subprocess of runs) subprocess.kill();
	await Promise.all(runs);
	await waitUntil(() => count().every((listeners, index) => listeners <= before[index]));
});

test('a signal that comes just as the last run ends is not swallowed', async ({ run, script }) => {
	const unlucky = script(async ({ run, fixture, host, print, delay }) => {
		const subprocess = run(...fixture(), { stdio: 'ignore' });
		// While this blocks, the exit and the signal both wait for the same turn of the event loop.
		for (const end = Date.now() + 100; Date.now() < end; );
		host.kill(host.pid, 15);
		for (const end = Date.now() + 200; Date.now() < end; );
		await subprocess;
		await delay(2000);
		print('survived');
	});
	const { failed, stdout } = await run(...unlucky, { reject: false });
	assert.equal([failed, stdout], [true, '']);
});

test('a signal that comes during the first spawn still ends that child', async ({ run, script, waitUntilGone }) => {
	const unlucky = script(({ createApi, backend, fixture, host, print }) => {
		const spawn = (request) => {
			const handle = backend.spawn(request);
			if (!request.args.includes('hang')) return handle;
			print(handle.pid);
			host.kill(host.pid, 15);
			return handle;
		};
		createApi({ ...backend, spawn }).run(...fixture('hang'), { reject: false });
	});
	await waitUntilGone(Number((await run(...unlucky, { reject: false })).stdout));
});
