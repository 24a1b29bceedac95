import { assert, test } from '#harness';
import { assertStalled, FLOOD, flood } from '../stdio/_stall.js';

/** Declares what holds of a pipeline whose sources have these options, whichever way the bytes travel. */
export function declareFlow(options) {
	const posix = ['posix'];

	test('three stages carry more than a pipe holds', async ({ run, fixture }) => {
		const source = run(...fixture('fill:1000000'), options);
		const { stdout, pipedFrom } = await source.pipe(...fixture('cat', 'out:b'), options).pipe(...fixture('cat'));
		assert.equal([stdout.length, stdout.slice(-2)], [1_000_001, 'xb']);
		assert.is(pipedFrom[0].pipedFrom[0], await source);
	});

	test('output flows while the source runs', async ({ run, fixture, files, path }) => {
		const lines = [];
		for await (const line of run(...fixture('out:a\n', `await:${path('a')}`, 'out:b'), options).pipe(
			...fixture('cat'),
		)) {
			files.write(line);
			lines.push(line);
		}
		assert.equal(lines, ['a', 'b']);
	});

	test('a source settles without waiting for its destination', async ({ run, fixture, files, path }) => {
		const source = run(...fixture('out:a'), options);
		const pipe = source.pipe(...fixture(`await:${path('go')}`, 'cat'));
		await source;
		files.write('go');
		assert.is((await pipe).stdout, 'a');
	});

	test('a slow destination stalls the source', posix, async (context) => {
		const { run, sh, files, path } = context;
		const counter = sh('until [ -e "$1" ]; do sleep 0.01; done; wc -c', path('go'));
		const pipe = run(...flood(context), options).pipe(...counter);
		await assertStalled(context);
		files.write('go');
		assert.is(Number((await pipe).stdout), FLOOD);
	});

	test('one source feeds many destinations and a reader', async ({ run, fixture, collect }) => {
		const source = run(...fixture('fill:500000'), options);
		const readers = [source.pipe(...fixture('cat')), source.pipe(...fixture('cat')), collect(source)];
		const [first, second, [line]] = await Promise.all(readers);
		assert.equal([first.stdout.length, second.stdout.length, line.length], [500_000, 500_000, 500_000]);
	});

	test('no chunk is overwritten by the next, even where a transform keeps it', posix, async ({ run, sh }) => {
		const count = sh('i=0; while [ $i -lt 3000 ]; do printf "%0100d\\n" $i; i=$((i + 1)); done');
		const expected = Array.from({ length: 3000 }, (_, index) => String(index).padStart(100, '0')).join('\n');
		const kept = [];
		const stdin = {
			binary: true,
			*transform(chunk) {
				kept.push(chunk);
				yield* [];
			},
			*final() {
				yield* kept;
			},
		};
		assert.ok((await run(...count, options).pipe('cat')).stdout === expected);
		assert.ok((await run(...count, options).pipe('cat', { stdin })).stdout === expected);
	});

	test('a destination that leaves early takes nothing from the others', async ({ run, fixture }) => {
		const source = run(...fixture('fill:1000000'), options);
		const [, { stdout }] = await Promise.all([source.pipe(...fixture()), source.pipe(...fixture('cat'))]);
		assert.is(stdout.length, 1_000_000);
	});

	test("a destination's own input is not lost", async ({ run, fixture }) => {
		const { stdout } = await run(...fixture('out:a'), options).pipe(...fixture('cat'), { input: 'b' });
		assert.match(stdout, /^(ab|ba)$/);
	});

	test('yes | head succeeds and leaves no process', posix, async ({ run, isAlive, has }) => {
		const source = run('yes', options);
		const { stdout, pipedFrom } = await source.pipe('head', ['-n', '2']);
		assert.is(stdout, 'y\ny');
		has(pipedFrom[0], { failed: false });
		assert.not(isAlive(source.pid));
	});

	test('so does yes | cat | head', posix, async ({ run, isAlive }) => {
		const source = run('yes', options);
		assert.is((await source.pipe('cat', options).pipe('head', ['-n', '1'])).stdout, 'y');
		assert.not(isAlive(source.pid));
	});

	const cutOff = {
		'a shell that waits for yes': 'yes; exit $?',
		'a source that ignores SIGPIPE': 'trap "" PIPE; exec yes',
		'a source that trickles': 'while echo y; do sleep 0.01; done; exit 1',
	};

	for (const [name, source] of Object.entries(cutOff)) {
		test(`head cuts off ${name} without a failure`, posix, async ({ run, sh }) => {
			assert.is((await run(...sh(source), options).pipe('head', ['-n', '1'])).stdout, 'y');
		});
	}

	const ownFailures = {
		'exits with 1 at once': ['echo y; exit 1', { exitCode: 1 }],
		'exits with 1 after head has gone': ['echo y; sleep 0.05; exit 1', { exitCode: 1 }],
		'exits with 3 after being cut off': ['yes 2>/dev/null; exit 3', { exitCode: 3 }],
		'is killed': ['echo y; kill -KILL $$', { signal: 'SIGKILL' }],
	};

	for (const [name, [source, expected]] of Object.entries(ownFailures)) {
		test(`under head, a source that ${name} has failed`, posix, async ({ run, sh, rejects }) => {
			await rejects(run(...sh(source), options).pipe('head', ['-n', '1']), expected);
		});
	}

	test('a destination that fails ends an endless source', posix, async ({ run, fixture, rejects, isAlive }) => {
		const [first, second] = [run('yes', options), run('yes', options)];
		await Promise.all([
			rejects(first.pipe(...fixture('exit:2')), { exitCode: 2 }),
			rejects(second.pipe('polyspawn-absent'), { code: 'ENOENT' }),
		]);
		assert.not(isAlive(first.pid) || isAlive(second.pid));
	});

	test("a source's failure is reported once the destination has finished", async (context) => {
		const { run, fixture, files, path, rejects } = context;
		const pipe = run(...fixture('out:a', 'exit:2'), options).pipe(...fixture('cat'), { stdout: { file: path('log') } });
		await rejects(pipe, { exitCode: 2, pipedFrom: [] });
		assert.is(files.read('log'), 'a');
	});

	test('a source that cannot start is reported', async ({ run, fixture, rejects }) => {
		await rejects(run('polyspawn-absent', options).pipe(...fixture('cat')), { code: 'ENOENT' });
	});

	test('of two failures the later stage is reported, whichever came first', async (context) => {
		const { run, fixture, path, rejects } = context;
		const orders = [
			[fixture('exit:2'), fixture('cat', 'exit:3')],
			[fixture(`await:${path('gone')}`, 'exit:2'), fixture(`touch:${path('gone')}`, 'exit:3')],
		];
		for (const [source, destination] of orders) {
			const { pipedFrom } = await rejects(run(...source, options).pipe(...destination), { exitCode: 3 });
			assert.is(pipedFrom[0].exitCode, 2);
		}
	});

	for (const codes of ['200', '020', '230', '204']) {
		test(`stages that exit with ${[...codes]} report the last failure`, async ({ run, fixture, rejects }) => {
			const [first, second, third] = [...codes].map((code) => fixture('cat', `exit:${code}`));
			const pipe = run(...first, { ...options, input: '' })
				.pipe(...second, options)
				.pipe(...third);
			await rejects(pipe, { exitCode: Number(codes.replaceAll('0', '').at(-1)) });
		});
	}

	test('reject: false applies to its own stage only', async ({ run, fixture, rejects, has }) => {
		const failing = (reject) => run(...fixture('exit:2'), { ...options, reject });
		const result = await failing(false).pipe(...fixture('cat'));
		has(result, { failed: false });
		has(result.pipedFrom[0], { failed: true, exitCode: 2 });
		await rejects(failing(true).pipe(...fixture('cat'), { reject: false }), { exitCode: 2 });
	});

	test('what a killed source wrote still reaches a slow destination', async (context) => {
		const { run, fixture, files, path, waitUntil } = context;
		const source = run(...fixture('out:a', `touch:${path('written')}`, 'hang'), { ...options, reject: false });
		const pipe = source.pipe(...fixture(`await:${path('go')}`, 'cat'));
		await waitUntil(() => files.exists('written'));
		source.kill();
		await source;
		files.write('go');
		assert.is((await pipe).stdout, 'a');
	});

	test('a canceled source ends the pipeline, though a descendant holds its output', posix, async (context) => {
		const { run, sh, files, path, abortController, waitUntil, rejects } = context;
		const controller = abortController();
		const command = sh('sleep 600 & : >"$1"; wait', path('forked'));
		const pipe = run(...command, { ...options, cancelSignal: controller.signal }).pipe('cat');
		await waitUntil(() => files.exists('forked'));
		controller.abort();
		await rejects(pipe, { isCanceled: true });
	});

	test("drainTimeout ends a pipeline whose source's descendant holds its output", posix, async ({ run, sh }) => {
		assert.is((await run(...sh('sleep 600 & echo a'), { ...options, drainTimeout: 0 }).pipe('cat')).stdout, 'a');
	});

	test("without it, the descendant's output arrives", posix, async ({ run, sh }) => {
		const source = run(...sh('(sleep 0.05; echo b) 2>/dev/null & echo a'), options);
		assert.is((await source.pipe('cat')).stdout, 'a\nb');
	});

	test('finished pipelines leave no descriptor open', ['linux'], async ({ run, countDescriptors, waitUntil }) => {
		const runBoth = () =>
			Promise.all([run('yes', options).pipe('head', ['-n', '1']), run('echo', options).pipe('cat')]);
		await runBoth();
		const before = countDescriptors();
		for (let round = 0; round < 3; round++) await runBoth();
		await waitUntil(() => countDescriptors() <= before);
	});
}
