import { assert, test } from '#harness';
import { watchApi } from '../_watched-api.js';

const started = (subprocesses) => subprocesses.map(({ pid }) => pid !== undefined);

/** Takes a place until the function returned is called. */
function occupy(limited, { fixture }) {
	const subprocess = limited(...fixture('cat'));
	return () => {
		subprocess.stdin.end();
		return subprocess;
	};
}

test('at most so many run at once, and the rest start in order', async ({ run, fixture }) => {
	const limited = run({ concurrency: 2 });
	const all = [0, 1, 2, 3].map(() => limited(...fixture('cat')));
	assert.equal(started(all), [true, true, false, false]);
	all[1].stdin.end();
	await all[1];
	assert.equal(started(all), [true, true, true, false]);
	for (const index of [0, 2, 3]) all[index].stdin.end();
	await Promise.all(all);
});

test('a limit binds the instances made from its own, and no other', async (context) => {
	const { run, fixture } = context;
	const limited = run({ concurrency: 1 });
	const release = occupy(limited, context);
	const methods = [limited({ lines: true }), limited({ concurrency: 5 }), run({ concurrency: 1 }), run];
	const all = methods.map((method) => method(...fixture()));
	assert.equal(started(all), [false, false, true, true]);
	await Promise.all([release(), ...all]);
});

test('every kind of failure gives its place up', async ({ run, fixture, path }) => {
	const limited = run({ concurrency: 1, reject: false });
	const results = await Promise.all([
		limited(...fixture('exit:2')),
		limited('polyspawn-absent'),
		limited(...fixture(), { inputFile: path('absent') }),
		limited(...fixture('hang'), { timeout: 1 }),
		limited(...fixture()),
	]);
	assert.equal(
		results.map(({ failed }) => failed),
		[true, true, true, true, false],
	);
});

test('a queued command can already be written to, read and waited for', async (context) => {
	const limited = context.run({ concurrency: 1 });
	const release = occupy(limited, context);
	const queued = limited(...context.fixture('cat'));
	queued.stdin.write('a\n');
	queued.stdin.end('b');
	const readers = Promise.all([context.collect(queued), queued.waitFor('b')]);
	await release();
	assert.equal(await readers, [['a', 'b'], 'b']);
});

test('timeout starts at the spawn', async (context) => {
	const { run, fixture, delay, rejects } = context;
	const limited = run({ concurrency: 1 });
	const release = occupy(limited, context);
	const queued = limited(...fixture('hang'), { timeout: 10 });
	await delay(50);
	await release();
	await rejects(queued, { timedOut: true, isTerminated: true });
});

const endings = {
	canceled: [(_, controller) => controller.abort(), { isCanceled: true }],
	killed: [(queued) => assert.ok(queued.kill()), { isTerminated: true, signal: 'SIGTERM' }],
	'killed with an error': [(queued) => queued.kill(new Error('Not needed.')), { message: /Not needed/ }],
};

for (const [name, [end, expected]] of Object.entries(endings)) {
	test(`a queued command that is ${name} settles at once, and never starts`, async (context) => {
		const { fixture, files, abortController, rejects } = context;
		const { run, requests } = watchApi(context);
		const limited = run({ concurrency: 1 });
		const release = occupy(limited, context);
		const controller = abortController();
		const queued = limited(...fixture(), {
			cancelSignal: controller.signal,
			stdout: { file: files.write('log', 'a') },
		});
		const next = limited(...fixture());
		end(queued, controller);
		await rejects(queued, { ...expected, exitCode: undefined });
		assert.equal(started([queued, next]), [false, false]);
		await Promise.all([release(), next]);
		assert.equal([requests.length, files.read('log'), controller.listenerCount()], [2, 'a', 0]);
	});
}

test(
	'queued commands hold no descriptors: 10,000, or as many as are queued in 3 seconds',
	['linux'],
	async (context) => {
		const { fixture, files, path, abortController, countDescriptors } = context;
		const { run, requests } = watchApi(context);
		const controller = abortController();
		const limited = run({ concurrency: 1, reject: false, cancelSignal: controller.signal });
		const first = limited(...fixture('out:a', 'hang'));
		await first.waitFor('a');
		const options = { inputFile: files.write('input'), stdout: { file: path('log') } };
		const before = countDescriptors();
		// A slow runtime would need minutes for them all, and far fewer show a descriptor that each one holds.
		const deadline = Date.now() + 3000;
		const queued = [];
		while (queued.length < (Date.now() < deadline ? 10_000 : 20)) queued.push(limited('cat', options));
		await context.delay(0);
		// Another thread of the runtime may have a file open for a moment. What a queued command holds would stay.
		for (let looks = 0; looks < 100 && countDescriptors() > before; looks++) await context.delay(10);
		assert.ok(countDescriptors() <= before);
		assert.is(controller.listenerCount(), 1);
		controller.abort();
		assert.ok((await Promise.all([first, ...queued])).every(({ isCanceled }) => isCanceled));
		assert.is(requests.length, 1);
	},
);

/** Ways to build `fill | cat | cat`, which cannot end unless its stages run together. */
const pipelines = {
	'written in one chain': (limited, fill, cat) =>
		limited(...fill)
			.pipe(...cat)
			.pipe(...cat),
	'of separate subprocesses': (limited, fill, cat) =>
		limited(...fill)
			.pipe(limited(...cat))
			.pipe(limited(...cat)),
	'created and joined backwards'(limited, fill, cat) {
		const [third, second, first] = [limited(...cat), limited(...cat), limited(...fill)];
		const tail = second.pipe(third);
		return first.pipe(second).then(() => tail);
	},
};

for (const [name, build] of Object.entries(pipelines)) {
	for (const buffer of [true, false]) {
		test(`under concurrency: 1, a pipeline ${name} takes one place, with buffer: ${buffer}`, async (context) => {
			const { fixture } = context;
			const { run, requests } = watchApi(context);
			const limited = run({ concurrency: 1, buffer });
			const start = () => build(limited, fixture('fill:1000000'), fixture('cat'));
			const both = [start(), start()];
			const last = limited(...fixture('cat'));
			await Promise.resolve();
			assert.is(requests.length, 3);
			await both[0];
			assert.is(last.pid, undefined);
			await both[1];
			// Exactly one place is left: none was lost, and none was made.
			const extra = limited(...fixture());
			assert.equal(started([last, extra]), [true, false]);
			last.stdin.end();
			await Promise.all([last, extra]);
		});
	}
}

test('under concurrency: 1, many sources feed one destination', async ({ run, fixture }) => {
	const limited = run({ concurrency: 1 });
	const destination = limited(...fixture('cat'));
	await Promise.all([1, 2, 3].map(() => limited(...fixture('fill:300000')).pipe(destination)));
	assert.is((await destination).stdout.length, 900_000);
});

test('pipelines that cross two limits do not wait for each other', async ({ run, fixture }) => {
	const [left, right] = [run({ concurrency: 1 }), run({ concurrency: 1 })];
	const sources = [left(...fixture('fill:500000')), right(...fixture('fill:500000'))];
	const pipes = [sources[0].pipe(right(...fixture('cat'))), sources[1].pipe(left(...fixture('cat')))];
	for (const { stdout } of await Promise.all(pipes)) assert.is(stdout.length, 500_000);
});

test('a queued pipeline whose source is killed still settles', async (context) => {
	const limited = context.run({ concurrency: 1 });
	const release = occupy(limited, context);
	const source = limited(...context.fixture('hang'));
	const failure = context.rejects(source.pipe(...context.fixture('cat')), { isTerminated: true });
	source.kill();
	await Promise.all([release(), failure]);
});

test('concurrency is a positive integer, and is only bound', ({ run, fixture, throws }) => {
	const expected = { name: 'TypeError', message: /concurrency/ };
	for (const concurrency of [0, 1.5, '2', Number.NaN]) throws(() => run({ concurrency }), expected);
	throws(() => run(...fixture(), { concurrency: 1 }), expected);
});
