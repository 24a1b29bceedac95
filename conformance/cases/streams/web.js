import { assert, fileNeeds, test } from '#harness';
import { assertStalled, FLOOD, flood } from '../stdio/_stall.js';

fileNeeds('webStreams');

test('readableStream() gives bytes, or lines, from any output', async ({ run, fixture, collect }) => {
	const open = (options) => run(...fixture('out:a\nb', 'err:c')).readableStream(options);
	assert.is(await new Response(open()).text(), 'a\nb');
	assert.is(await new Response(open({ from: 'stderr' })).text(), 'c');
	assert.equal(await collect(open({ binary: false })), ['a\n', 'b']);
});

test('writableStream() takes text and bytes, and closes with the subprocess', async (context) => {
	const { run, fixture, files, path, bytes } = context;
	const subprocess = run(...fixture('cat', `touch:${path('finished')}`));
	const writer = subprocess.writableStream().getWriter();
	await writer.write('a');
	await writer.write(bytes('é'));
	await writer.close();
	assert.ok(files.exists('finished'), 'The stream closed before the subprocess.');
	assert.is((await subprocess).stdout, 'aé');
});

test('transformStream() stands between two web streams', async ({ run, fixture, collect, text }) => {
	const source = run(...fixture('fill:500000')).readableStream();
	const output = source.pipeThrough(run(...fixture('cat', 'out:.')).transformStream());
	assert.is(text(await collect(output)).length, 500_001);
});

test('each web stream fails with the subprocess', async ({ run, fixture, collect, rejects }) => {
	const failing = () => run(...fixture('out:a', 'exit:2'));
	await rejects(collect(failing().readableStream()), { exitCode: 2 });
	await rejects(collect(failing().transformStream().readable), { exitCode: 2 });
	await rejects(failing().writableStream().getWriter().close(), { exitCode: 2 });
	await rejects(collect(run('polyspawn-absent').readableStream()), { code: 'ENOENT' });
});

test('canceling readableStream() closes the pipe on the child', ['posix'], async ({ run, isAlive }) => {
	const subprocess = run('yes', { buffer: false, reject: false });
	const reader = subprocess.readableStream().getReader();
	await reader.read();
	await reader.cancel();
	await subprocess;
	assert.not(isAlive(subprocess.pid));
});

test('aborting writableStream() fails the run with that reason', async ({ run, fixture, rejects }) => {
	const cause = new Error('Aborted.');
	const subprocess = run(...fixture('cat'));
	subprocess
		.writableStream()
		.abort(cause)
		.catch(() => {});
	assert.is((await rejects(subprocess)).cause, cause);
});

test('a slow readableStream() stalls the child', async (context) => {
	let total = 0;
	for await (const chunk of context.run(...flood(context), { buffer: false }).readableStream()) {
		if (total === 0) await assertStalled(context);
		total += chunk.length;
	}
	assert.is(total, FLOOD);
});

test('a child that is not reading stalls what is piped into writableStream()', async (context) => {
	const { run, fixture, files, path, delay } = context;
	const subprocess = run(...fixture(`await:${path('go')}`, 'cat'), { stdout: 'ignore' });
	let given = 0;
	const source = new ReadableStream({
		pull: (controller) => (++given > 200 ? controller.close() : controller.enqueue(new Uint8Array(FLOOD / 200))),
	});
	const piped = source.pipeTo(subprocess.writableStream());
	await delay(120);
	assert.ok(given < 200, 'All the input was taken.');
	files.write('go');
	await piped;
});
