import { assert, fileNeeds, test } from '#harness';
import { assertStalled, FLOOD, flood } from '../stdio/_stall.js';

fileNeeds('nodeStreams');

const pipeline = async (...streams) => (await import('node:stream/promises')).pipeline(...streams);
const finished = async (stream) => (await import('node:stream/promises')).finished(stream);

test("the subprocess's streams are real Node streams", async ({ run, fixture }) => {
	const { Readable, Writable } = await import('node:stream');
	const subprocess = run(...fixture(), { all: true });
	for (const name of ['stdout', 'stderr', 'all']) assert.instance(subprocess[name], Readable);
	assert.instance(subprocess.stdin, Writable);
	await subprocess;
});

test('data listeners have heard everything by the result', async ({ run, fixture }) => {
	const subprocess = run(...fixture('fill:500000'), { buffer: false });
	let heard = '';
	subprocess.stdout.setEncoding('utf8').on('data', (text) => {
		heard += text;
	});
	await subprocess;
	assert.is(heard.length, 500_000);
});

test('stdout pipes into the stdin of another', async ({ run, fixture }) => {
	const [source, destination] = [run(...fixture('fill:500000')), run(...fixture('cat'))];
	source.stdout.pipe(destination.stdin);
	assert.equal([(await source).stdout.length, (await destination).stdout.length], [500_000, 500_000]);
});

test('stdin asks to wait while the child is not reading', async ({ run, fixture, files, path }) => {
	const subprocess = run(...fixture(`await:${path('go')}`, 'cat'), { stdout: 'ignore' });
	assert.is(subprocess.stdin.write(new Uint8Array(FLOOD)), false);
	const drained = new Promise((resolve) => subprocess.stdin.once('drain', () => resolve(files.exists('go'))));
	setTimeout(() => files.write('go'), 60);
	assert.ok(await drained, 'It drained before the child read anything.');
	subprocess.stdin.end();
	await subprocess;
});

for (const name of ['stdin', 'stdout']) {
	test(`destroying ${name} with an error fails the run`, async ({ run, fixture, rejects }) => {
		const cause = new Error('Destroyed.');
		const subprocess = run(...fixture('cat'));
		subprocess[name].destroy(cause);
		if (name === 'stdout') subprocess.stdin.end();
		assert.is((await rejects(subprocess)).cause, cause);
	});
}

test('readable() gives bytes, or lines, from any output', async ({ run, fixture, collect, text }) => {
	const read = (options) => collect(run(...fixture('out:a\n\nb', 'err:c')).readable(options));
	assert.is(text(await read()), 'a\n\nb');
	assert.is(text(await read({ from: 'stderr' })), 'c');
	assert.equal(await read({ binary: false }), ['a\n', '\n', 'b']);
	assert.equal(await read({ binary: false, preserveNewlines: false }), ['a', '', 'b']);
});

test('readable() gives the objects of a transform', async ({ run, fixture, collect }) => {
	function* transform(line) {
		yield JSON.parse(line);
	}
	const subprocess = run(...fixture('out:[1]\n0\nfalse'), { stdout: { transform, objectMode: true } });
	assert.equal(await collect(subprocess.readable()), [[1], 0, false]);
});

test('a pipeline has readable()', async ({ run, fixture, collect, text }) => {
	const piped = run(...fixture('out:a')).pipe(...fixture('cat'));
	assert.is(text(await collect(piped.readable())), 'a');
});

test('duplex() and writable() stand in a stream pipeline', async ({ run, fixture, files, path }) => {
	const last = run(...fixture('cat', `touch:${path('finished')}`));
	await pipeline(run(...fixture('fill:500000')).readable(), run(...fixture('cat', 'out:.')).duplex(), last.writable());
	assert.ok(files.exists('finished'), 'The stream finished before the subprocess.');
	assert.is((await last).stdout.length, 500_001);
});

test('writable() reaches descriptor 3', ['extraDescriptors', 'posix'], async ({ run, sh }) => {
	const subprocess = run(...sh('cat <&3'), { stdio: ['pipe', 'pipe', 'pipe', { value: 'pipe', input: true }] });
	await finished(subprocess.writable({ to: 'fd3' }).end('a'));
	assert.is((await subprocess).stdout, 'a');
});

test('stdin ends with the last of several writable()', async ({ run, fixture }) => {
	const subprocess = run(...fixture('cat'));
	const [first, second] = [subprocess.writable(), subprocess.writable()];
	first.end('a');
	await subprocess.waitFor('a');
	second.end('b');
	assert.is((await subprocess).stdout, 'ab');
});

test('readable() and duplex() fail with the subprocess, after its output', async ({ run, fixture, rejects, text }) => {
	for (const method of ['readable', 'duplex']) {
		const stream = run(...fixture('out:a', 'exit:2'))[method]();
		const chunks = [];
		const loop = async () => {
			for await (const chunk of stream) chunks.push(chunk);
		};
		await rejects(loop(), { exitCode: 2 });
		assert.is(text(chunks), 'a');
	}
});

test('writable() fails with the subprocess', async ({ run, fixture, rejects }) => {
	await rejects(pipeline(['a'], run(...fixture('cat', 'exit:2')).writable()), { exitCode: 2 });
});

test('each conversion reports a failure to spawn', async ({ run, rejects }) => {
	for (const method of ['readable', 'writable', 'duplex']) {
		const stream = run('polyspawn-absent')[method]();
		await rejects(new Promise((_, reject) => stream.on('error', reject)), { code: 'ENOENT' });
	}
});

test('a child that stops reading does not leave a stream pipeline hanging', ['posix'], async ({ run, isAlive }) => {
	const [source, destination] = [run('yes', { buffer: false, reject: false }), run('head', ['-n', '1'])];
	await Promise.allSettled([pipeline(source.readable(), destination.writable()), source]);
	assert.is((await destination).stdout, 'y');
	assert.not(isAlive(source.pid));
});

test('a slow readable() stalls the child', async (context) => {
	let total = 0;
	for await (const chunk of context.run(...flood(context), { buffer: false }).readable()) {
		if (total === 0) await assertStalled(context);
		total += chunk.length;
	}
	assert.is(total, FLOOD);
});
