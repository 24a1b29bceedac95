import { assert, test } from '#harness';

// What counts as a failure: successCodes, idleTimeout and maxMemory.

test('successCodes lists the exit codes that are no failure', async ({ run, fixture, has, rejects }) => {
	has(await run(...fixture('exit:1'), { successCodes: [0, 1] }), { failed: false, exitCode: 1 });
	await rejects(run(...fixture('exit:2'), { successCodes: [0, 1] }), { exitCode: 2 });
	await rejects(run(...fixture(), { successCodes: [1] }), { shortMessage: /^Command failed with exit code 0/ });
});

test('a failure with exit code 0 says why it is one', async ({ run, fixture, rejects }) => {
	await rejects(run(...fixture(), { successCodes: [1] }), { shortMessage: /not in `successCodes`/ });
});

test('successCodes holds for a synchronous run', ['sync'], ({ runSync, fixture, has }) => {
	has(runSync(...fixture('exit:1'), { successCodes: [1] }), { failed: false, exitCode: 1 });
});

test("a source's successCodes are its own", async ({ run, fixture, rejects }) => {
	const source = () => run(...fixture('out:a', 'exit:1'), { successCodes: [1] });
	assert.is((await source().pipe(...fixture('cat'))).stdout, 'a');
	await rejects(source().pipe(...fixture('cat', 'exit:1')), { exitCode: 1 });
});

test('wrong values are refused by name', ({ run, fixture, throws }) => {
	const wrong = {
		successCodes: [[], [1.5], ['1'], 1, [-1]],
		idleTimeout: [-1, '1'],
		maxMemory: [0, '1GB'],
		forwardSignals: [1],
	};
	for (const [name, values] of Object.entries(wrong)) {
		for (const value of values)
			throws(() => run(...fixture(), { [name]: value }), { name: 'TypeError', message: new RegExp(name) });
	}
});

test('what needs an event loop is refused in a synchronous run', ['sync'], ({ runSync, fixture, throws }) => {
	for (const [name, value] of Object.entries({ idleTimeout: 1000, maxMemory: 1e9, forwardSignals: true })) {
		throws(() => runSync(...fixture(), { [name]: value }), new RegExp(name));
	}
});

test('idleTimeout ends a run that has gone quiet, and says which limit', async ({ run, fixture, rejects }) => {
	const options = { idleTimeout: 100, timeout: 600_000 };
	await rejects(run(...fixture('hang'), options), {
		timedOut: true,
		isTerminated: true,
		shortMessage: /100 .*idleTimeout/,
	});
});

test('output on either descriptor puts it off', ['posix'], async ({ run, sh, has }) => {
	const source = 'for out in 1 2; do for _ in 1 2 3 4 5 6 7 8 9 10 11 12; do printf . >&$out; sleep 0.1; done; done';
	has(await run(...sh(source), { idleTimeout: 1100 }), { failed: false });
});

test('a message puts it off too', ['posix'], async ({ run, sh, has }) => {
	const source = 'for count in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15; do echo $count; sleep 0.1; done';
	has(await run(...sh(source), { idleTimeout: 1100, ipc: 'stdio' }), { failed: false });
});

test('a child that a slow reader holds back is not idle', async ({ run, fixture, delay }) => {
	const subprocess = run(...fixture('fill:3000000'), { idleTimeout: 1000, buffer: false });
	let length = 0;
	for await (const chunk of subprocess.iterable({ binary: true })) {
		if (length === 0) await delay(1500);
		length += chunk.length;
	}
	assert.is(length, 3_000_000);
});

test('idleTimeout is refused where the output goes past this process', ({ run, fixture, throws }) => {
	for (const options of [{ stdio: 'inherit' }, { stderr: 'inherit' }, { stdio: 'ignore' }]) {
		throws(() => run(...fixture(), { ...options, idleTimeout: 1000 }), /`idleTimeout`.*`std(out|err)`/);
	}
});

/** Each `tail` holds 30 MB, since its input is one line that never ends. */
const HOG = '{ head -c 30000000 /dev/zero; exec sleep 600; } | tail -n 1 >/dev/null & echo $!';

test('maxMemory counts a whole tree, and ends all of it', ['posix'], async ({ run, sh, rejects, waitUntilGone }) => {
	const modest = run(...sh(`${HOG}; wait`), { maxMemory: 80e6, reject: false });
	const greedy = run(...sh(`${HOG}; (${HOG}); ${HOG}; wait`), { maxMemory: 80e6, lines: true });
	const { stdout } = await rejects(greedy, {
		isMaxMemory: true,
		timedOut: false,
		shortMessage: /maxMemory` of 80000000/,
	});
	for (const pid of stdout) await waitUntilGone(Number(pid));
	modest.kill();
	assert.is((await modest).isMaxMemory, false);
});

test(
	'maxMemory is refused where no process can be seen',
	['posix'],
	({ createApi, backend, host, fixture, refuses }) => {
		const blind = { ...host, mayRun: () => false, files: { ...host.files, list: () => [] } };
		refuses(() => createApi({ ...backend, host: blind }).run(...fixture(), { maxMemory: 1e9 }), 'maxMemory');
	},
);

test(
	"a result in execa's dialect has isMaxMemory only with that option",
	['posix'],
	async ({ createApi, backend, fixture }) => {
		const { run } = createApi(backend, { followsExeca: true });
		const results = [await run(...fixture()), await run(...fixture(), { maxMemory: 1e12 })];
		assert.equal(
			results.map((result) => 'isMaxMemory' in result),
			[false, true],
		);
	},
);
