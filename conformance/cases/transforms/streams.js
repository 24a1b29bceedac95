import { assert, test } from '#harness';

function* bracket(line) {
	yield `[${line}]`;
}

/** Each builds a transform from `map(chunk)`, which gives what a chunk becomes, and from what to add at the end. */
const kinds = {
	Duplex: {
		needs: ['nodeStreams'],
		async create(map, last, objectMode = false) {
			const { Transform } = await import('node:stream');
			const transform = new Transform({
				readableObjectMode: objectMode,
				transform: (chunk, _, done) => void (async () => map(chunk))().then((value) => done(null, value), done),
				flush: (done) => done(null, last),
			});
			return { transform };
		},
	},
	TransformStream: {
		needs: ['global:TransformStream'],
		create(map, last, objectMode = false) {
			const transform = new TransformStream({
				transform: async (chunk, controller) => controller.enqueue(await map(chunk)),
				flush: (controller) => last && controller.enqueue(last),
			});
			return objectMode ? { transform, objectMode } : transform;
		},
	},
};

for (const [kind, { needs, create }] of Object.entries(kinds)) {
	for (const option of ['stdin', 'stdout']) {
		test(`a ${kind} transforms ${option}, between generators`, needs, async ({ run, fixture, text }) => {
			const chain = [bracket, await create((chunk) => text(chunk).toUpperCase(), 'end'), bracket];
			assert.is((await run(...fixture('cat'), { input: 'a\nb', [option]: chain })).stdout, '[[A]]\n[[B]]\n[end]');
		});

		test(`a ${kind} that fails on ${option} fails the run`, needs, async ({ run, fixture, rejects }) => {
			const broken = await create(() => Promise.reject(new Error('The transform broke.')));
			await rejects(run(...fixture('cat'), { input: 'a', [option]: broken }), /transform broke/);
		});
	}

	test(`a ${kind} may give objects`, needs, async ({ run, fixture, text }) => {
		const stdout = await create((chunk) => ({ text: text(chunk) }), { last: true }, true);
		assert.equal((await run(...fixture('out:a'), { stdout })).stdout, [{ text: 'a' }, { last: true }]);
	});

	test(`a ${kind} does not hold back a failure to spawn`, needs, async ({ run, rejects }) => {
		const options = { stdin: await create(String), stdout: await create(String) };
		await rejects(run('polyspawn-absent', options), { code: 'ENOENT' });
	});

	test(`a ${kind} cannot serve two descriptors, or take a generator's options`, needs, async (context) => {
		const { run, fixture, throws } = context;
		const shared = await create(String);
		throws(() => run(...fixture(), { stdout: shared, stderr: shared }), { name: 'TypeError', message: /share/ });
		const stdout = { transform: shared.transform ?? shared, binary: true };
		throws(() => run(...fixture(), { stdout }), { name: 'TypeError', message: /stdout\.binary/ });
	});
}

test('zlib streams compress into a file and back', ['nodeStreams'], async ({ run, fixture, files, path }) => {
	const { createGunzip, createGzip } = await import('node:zlib');
	const archive = { file: path('output.gz') };
	await run(...fixture('fill:1000000'), { stdout: [{ transform: createGzip() }, archive], buffer: false });
	assert.ok(files.readBytes('output.gz').length < 10_000);
	const { stdout } = await run(...fixture('cat'), { stdin: [archive, { transform: createGunzip() }] });
	assert.is(stdout.length, 1_000_000);
});

test('compression streams chain', ['global:CompressionStream'], async ({ run, fixture }) => {
	const stdout = [new CompressionStream('gzip'), new DecompressionStream('gzip')];
	assert.is((await run(...fixture('fill:1000000'), { stdout })).stdout.length, 1_000_000);
});
