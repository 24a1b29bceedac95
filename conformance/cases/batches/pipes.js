import { assert, test } from '#harness';

// `concurrency` where pipes branch, or cross from one limit to another. These cases count the running commands.

/** An API that counts the commands that are running under each label, which is their first step, and the most so far. */
function counting({ createApi, backend, fixture }) {
	const running = {};
	const most = {};
	const spawn = (request) => {
		const handle = backend.spawn(request);
		const label = request.args.find((argument) => argument.startsWith('err:'))?.slice(4);
		running[label] = (running[label] ?? 0) + 1;
		most[label] = Math.max(most[label] ?? 0, running[label]);
		handle.exited.then(() => running[label]--);
		return handle;
	};
	return {
		...createApi({ ...backend, spawn }),
		most,
		labelled: (label, ...steps) => fixture(`err:${label}`, ...steps),
	};
}

const SIZE = 300_000;
const FILL = `fill:${SIZE}`;
const times = (count, make) => Array.from({ length: count }, make);

for (const collector of ['unlimited', 'limited and first', 'limited and last']) {
	test(`many sources keep to their limit, with a collector that is ${collector}`, async (context) => {
		const { run, most, labelled } = counting(context);
		const limited = run({ concurrency: 2 });
		const collect = () => (collector === 'unlimited' ? run : limited)(...labelled('sink', 'cat'));
		const early = collector.endsWith('last') ? undefined : collect();
		const sources = times(6, () => limited(...labelled('source', FILL)));
		const sink = early ?? collect();
		await Promise.all(sources.map((source) => source.pipe(sink)));
		assert.equal([(await sink).stdout.length, most.source], [6 * SIZE, 2]);
	});
}

for (const concurrency of [1, 2]) {
	test(`many destinations keep to a limit of ${concurrency}, and each gets everything`, async (context) => {
		const { run, most, labelled } = counting(context);
		const limited = run({ concurrency });
		const source = limited(...labelled('source', FILL), { buffer: false });
		const results = await Promise.all(times(5, () => source.pipe(limited(...labelled('copy', 'cat')))));
		assert.equal([results.map(({ stdout }) => stdout.length), most.copy], [times(5, () => SIZE), concurrency]);
	});
}

test('a pipeline takes a place in the limit of each of its commands', async (context) => {
	const { run, most, labelled } = counting(context);
	const [wide, narrow] = [run({ concurrency: 4 }), run({ concurrency: 1 })];
	await Promise.all(times(4, () => wide(...labelled('wide', FILL)).pipe(narrow(...labelled('narrow', 'cat')))));
	await Promise.all(times(4, () => narrow(...labelled('narrow', FILL)).pipe(wide(...labelled('wide', 'cat')))));
	assert.is(most.narrow, 1);
});

test('pipelines that cross two limits keep to both', async (context) => {
	const { run, most, labelled } = counting(context);
	const limits = { left: run({ concurrency: 1 }), right: run({ concurrency: 1 }) };
	const start = (side, step) => limits[side](...labelled(side, step));
	const sources = ['left', 'right', 'left', 'right'].map((side) => start(side, FILL));
	const results = await Promise.all(
		sources.map((source, index) => source.pipe(start(index % 2 ? 'left' : 'right', 'cat'))),
	);
	assert.equal([results.map(({ stdout }) => stdout.length), most], [times(4, () => SIZE), { left: 1, right: 1 }]);
});

test(
	'a stream that fails while its command is queued fails that run alone',
	['nodeStreams'],
	async ({ run, fixture, has }) => {
		const { PassThrough } = require('node:stream');
		const limited = run({ concurrency: 1, reject: false });
		const blocker = limited(...fixture('cat'));
		const streams = times(3, () => new PassThrough());
		const optionsList = [
			{ input: streams[0] },
			{ stdout: [streams[1], 'pipe'] },
			{ stdout: { transform: streams[2] } },
		];
		const queued = optionsList.map((options) => limited(...fixture('out:a'), options));
		await Promise.all(
			streams.map((stream) => new Promise((resolve) => stream.destroy(new Error('Broken.')).on('close', resolve))),
		);
		blocker.stdin.end();
		for (const result of await Promise.all(queued)) has(result, { failed: true, originalMessage: 'Broken.' });
		has(await blocker, { failed: false });
	},
);
