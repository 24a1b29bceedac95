import { assert, test } from '#harness';
import { assertStalled, createGate, FLOOD, flood } from '../stdio/_stall.js';

test('a subprocess yields its lines as they come', async ({ run, fixture, files, path }) => {
	const lines = [];
	for await (const line of run(...fixture('out:a\r\n', `await:${path('a')}`, 'out:\nb'))) {
		files.write(line || 'empty');
		lines.push(line);
	}
	assert.equal(lines, ['a', '', 'b']);
});

test('iterable() takes from, preserveNewlines and binary', async ({ run, fixture, collect, bytes }) => {
	const subprocess = run(...fixture('out:a\r\nb', 'err:c\n'));
	const options = [{ from: 'stderr' }, { preserveNewlines: true }, { binary: true }];
	const results = await Promise.all(options.map((each) => collect(subprocess.iterable(each))));
	assert.equal(results, [['c'], ['a\r\n', 'b'], [bytes('a\r\nb')]]);
});

test('a binary encoding yields bytes', async ({ run, fixture, collect }) => {
	assert.equal(await collect(run(...fixture('hex:ff0a00'), { encoding: 'hex' })), [Uint8Array.of(255, 10, 0)]);
});

test("from: 'all' never joins the lines of two outputs", async ({ run, fixture, collect }) => {
	const subprocess = run(...fixture('out:a', 'err:b', 'out:c\n', 'err:d\n'), { all: true });
	assert.equal((await collect(subprocess.iterable({ from: 'all' }))).sort(), ['ac', 'bd']);
});

test('iterable() reads descriptor 3', ['extraDescriptors', 'posix'], async ({ run, sh, collect }) => {
	const subprocess = run(...sh('echo a >&3'), { stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
	assert.equal(await collect(subprocess.iterable({ from: 'fd3' })), ['a']);
});

test('iterable() refuses what cannot be read', async ({ run, fixture, throws }) => {
	const subprocess = run(...fixture(), { stdout: 'ignore' });
	throws(() => subprocess.iterable(), { name: 'TypeError', message: /stdout: 'ignore'/ });
	throws(() => subprocess.iterable({ from: 'stdin' }), { name: 'TypeError', message: /stdin/ });
	throws(() => subprocess.iterable({ from: 'stderr', binary: 1 }), { name: 'TypeError', message: /binary/ });
	await subprocess;
});

test('a loop throws the failure after the last line', async ({ run, fixture, rejects, collect }) => {
	const lines = [];
	const loop = async () => {
		for await (const line of run(...fixture('out:a\nb', 'exit:2'))) lines.push(line);
	};
	await rejects(loop(), { exitCode: 2 });
	assert.equal(lines, ['a', 'b']);
	await rejects(collect(run('polyspawn-absent')), { code: 'ENOENT' });
	assert.equal(await collect(run(...fixture('out:a', 'exit:2'), { reject: false })), ['a']);
});

test('break waits for the subprocess', async ({ run, fixture, files, path }) => {
	for await (const line of run(...fixture('out:a\n', `await:${path('a')}`, `touch:${path('finished')}`))) {
		files.write(line);
		break;
	}
	assert.ok(files.exists('finished'));
});

test('break closes the pipe on a child that writes for ever', ['posix'], async ({ run, isAlive }) => {
	const subprocess = run('yes', { reject: false });
	for await (const _ of subprocess) break;
	assert.not(isAlive(subprocess.pid));
});

test('a loop that breaks takes nothing from another', async ({ run, fixture, collect }) => {
	const subprocess = run(...fixture('out:a\n', 'fill:1000000'), { buffer: false });
	const lines = collect(subprocess);
	for await (const _ of subprocess) break;
	assert.is((await lines)[1].length, 1_000_000);
});

test('calls of next() may overlap', async ({ run, fixture }) => {
	const iterator = run(...fixture('out:a\nb\n')).iterable();
	const steps = await Promise.all([iterator.next(), iterator.next(), iterator.next(), iterator.next()]);
	assert.equal(
		steps.map(({ done, value }) => (done ? 'done' : value)),
		['a', 'b', 'done', 'done'],
	);
});

const readers = {
	'a loop': (subprocess) => subprocess.iterable({ binary: true }),
	'subprocess.stdout': (subprocess) => subprocess.stdout,
	'subprocess.all': (subprocess) => subprocess.all,
};

for (const [name, open] of Object.entries(readers)) {
	for (const buffer of [true, false]) {
		test(`${name} misses nothing by starting late, with buffer: ${buffer}`, async (context) => {
			const { run, fixture, files, path, collect, text } = context;
			const running = run(...fixture('out:a', `await:${path('go')}`, 'out:b'), { buffer, all: true });
			await running.waitFor('a');
			const chunks = collect(open(running));
			files.write('go');
			assert.is(text(await chunks), 'ab');

			const ended = run(...fixture('fill:200000'), { buffer, all: true });
			await ended;
			assert.is(text(await collect(open(ended))).length, 200_000);
		});

		test(`${name} may be taken first and read after the result, with buffer: ${buffer}`, async (context) => {
			const subprocess = context.run(...context.fixture('out:a'), { buffer, all: true });
			const reader = open(subprocess);
			await subprocess;
			assert.is(context.text(await context.collect(reader)), 'a');
		});
	}

	test(`${name} stalls the child when it is slow, with buffer: false`, async (context) => {
		const subprocess = context.run(...flood(context), { buffer: false, all: true });
		let total = 0;
		for await (const chunk of open(subprocess)) {
			if (total === 0) await assertStalled(context);
			total += chunk.length;
		}
		assert.is(total, FLOOD);
		await subprocess;
	});
}

test('every loop over captured output sees all of it', async ({ run, fixture, collect }) => {
	const subprocess = run(...fixture('out:a\nb'));
	assert.equal(await collect(subprocess), ['a', 'b']);
	assert.equal(await collect(subprocess), ['a', 'b']);
});

test('a slow generator stalls the child', async (context) => {
	const gate = createGate();
	async function* transform(chunk) {
		yield await gate.opened.then(() => chunk);
	}
	const subprocess = context.run(...flood(context), { stdout: { transform, binary: true }, buffer: false });
	await assertStalled(context);
	gate.open();
	await subprocess;
});

test(
	'a slow reader stalls the input, across two children and a generator',
	['backpressure'],
	async ({ run, fixture, delay }) => {
		const block = new Uint8Array(FLOOD / 200);
		let given = 0;
		function* blocks() {
			for (; given < 200; given++) yield block;
		}
		function* transform(chunk) {
			yield chunk;
		}
		const source = run(...fixture('cat'), { stdin: blocks(), buffer: false });
		const pipeline = source.pipe(...fixture('cat'), { stdout: { transform, binary: true }, buffer: false });
		let total = 0;
		for await (const chunk of pipeline.iterable({ binary: true })) {
			if (total === 0) assert.ok(await delay(120).then(() => given < 200), 'All the input was taken.');
			total += chunk.length;
		}
		assert.is(total, FLOOD);
	},
);

test('a loop that has stalled cannot outlast a kill', async (context) => {
	const subprocess = context.run(...flood(context), { buffer: false });
	await subprocess.iterable({ binary: true }).next();
	subprocess.kill();
	await context.rejects(subprocess, { isTerminated: true });
});

test('stdin takes text and bytes, in order', async ({ run, fixture, bytes }) => {
	const subprocess = run(...fixture('cat'));
	subprocess.stdin.write('x'.repeat(300_000));
	subprocess.stdin.write(bytes('é'));
	subprocess.stdin.end('b');
	assert.is((await subprocess).stdout.slice(299_999), 'xéb');
});

test('stdio holds the same streams, and null where there is no pipe', async ({ run, fixture, collect, text }) => {
	const subprocess = run(...fixture('err:b'), { stdout: 'ignore' });
	const { stdin, stdout, stderr, stdio } = subprocess;
	assert.ok(stdio.length === 3 && stdio[0] === stdin && stdio[2] === stderr);
	assert.equal([stdout, stdio[1], text(await collect(stderr))], [null, null, 'b']);
	await subprocess;
});

test('the streams of a child that never started are empty', async ({ run, collect }) => {
	const subprocess = run('polyspawn-absent', { reject: false, all: true });
	subprocess.stdin.end('a');
	assert.equal([await collect(subprocess.stdout), await collect(subprocess.all)], [[], []]);
	assert.is((await subprocess).code, 'ENOENT');
});
