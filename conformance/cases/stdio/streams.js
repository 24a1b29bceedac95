import { assert, test } from '#harness';
import { assertStalled, createGate, FLOOD, flood } from './_stall.js';

const node = ['nodeStreams'];
const web = ['global:ReadableStream', 'global:WritableStream'];

async function createNodeTarget(write) {
	const { Writable } = await import('node:stream');
	return new Writable({ write: (chunk, _, done) => void (async () => write(chunk))().then(() => done(), done) });
}

const kinds = {
	Node: {
		needs: node,
		createSource: async (chunks) => (await import('node:stream')).Readable.from(chunks),
		createTarget: createNodeTarget,
	},
	web: {
		needs: web,
		createSource(chunks) {
			const iterator = chunks[Symbol.iterator]();
			return new ReadableStream({
				pull(controller) {
					const { done, value } = iterator.next();
					return done ? controller.close() : controller.enqueue(value);
				},
			});
		},
		createTarget: (write) => new WritableStream({ write }),
	},
};

for (const [kind, { needs, createSource, createTarget }] of Object.entries(kinds)) {
	test(`${kind} streams are a source and a target`, needs, async ({ run, fixture, bytes, text }) => {
		const chunks = [];
		const stdin = await createSource(['a', bytes('é')]);
		await run(...fixture('cat'), { stdin, stdout: await createTarget((chunk) => void chunks.push(chunk)) });
		assert.is(text(chunks), 'aé');
	});

	test(`a ${kind} stream takes both outputs, which are still captured`, needs, async ({ run, fixture, text, has }) => {
		const chunks = [];
		const target = [await createTarget((chunk) => void chunks.push(chunk)), 'pipe'];
		has(await run(...fixture('out:a', 'err:b'), { stdout: target, stderr: target }), { stdout: 'a', stderr: 'b' });
		assert.is([...text(chunks)].sort().join(''), 'ab');
	});

	test(`a failing ${kind} source fails the run`, needs, async ({ run, fixture, rejects }) => {
		function* chunks() {
			yield 'a';
			throw new Error('The source broke.');
		}
		await rejects(run(...fixture('cat'), { stdin: await createSource(chunks()) }), /source broke/);
	});

	test(`a failing ${kind} target fails the run`, needs, async ({ run, fixture, rejects }) => {
		const stdout = await createTarget(() => Promise.reject(new Error('The target broke.')));
		await rejects(run(...fixture('out:a'), { stdout }), /target broke/);
	});

	test(`a slow ${kind} target stalls the child`, needs, async (context) => {
		const gate = createGate();
		let total = 0;
		const stdout = await createTarget(async (chunk) => {
			await gate.opened;
			total += chunk.length;
		});
		const subprocess = context.run(...flood(context), { stdout, buffer: false });
		await assertStalled(context);
		gate.open();
		await subprocess;
		assert.is(total, FLOOD);
	});

	test(`a ${kind} target that never takes a chunk cannot outlast a timeout`, needs, async (context) => {
		const stdout = await createTarget(() => new Promise(() => {}));
		await context.rejects(context.run(...context.fixture('out:a', 'hang'), { stdout, timeout: 50 }), {
			timedOut: true,
		});
	});

	test(`a ${kind} stream on the wrong side is a TypeError`, needs, async ({ run, fixture, throws }) => {
		const [stdout, stdin] = [await createSource([]), await createTarget(() => {})];
		throws(() => run(...fixture(), { stdout }), { name: 'TypeError', message: /stdout.*writable/ });
		throws(() => run(...fixture(), { stdin }), { name: 'TypeError', message: /stdin.*readable/ });
	});
}

test('input takes a Node stream', node, async ({ run, fixture }) => {
	assert.is((await run(...fixture('cat'), { input: await kinds.Node.createSource(['a', 'b']) })).stdout, 'ab');
});

test('Node file streams work before they are open', node, async ({ run, fixture, files, path }) => {
	const { createReadStream, createWriteStream } = await import('node:fs');
	const stdout = createWriteStream(path('out'));
	await run(...fixture('cat'), { stdin: createReadStream(files.write('in', 'text')), stdout });
	assert.equal([files.read('out'), stdout.writableFinished], ['text', true]);
});

test('an open file is handed to the child, and left open', [...node, 'sharedDescriptors'], async (context) => {
	const { run, fixture, files, path } = context;
	const { closeSync, createWriteStream, openSync, writeSync } = await import('node:fs');
	const fd = openSync(path('log'), 'w');
	await run(...fixture('out:a'), { stdout: fd });
	await run(...fixture('out:b'), { stdout: createWriteStream('', { fd, autoClose: false }) });
	await run(...fixture('out:c'), { stdout: [fd, 'pipe'] });
	writeSync(fd, 'd');
	closeSync(fd);
	assert.is(files.read('log'), 'abcd');
});

test('a Node stream that cannot open its file fails the run', node, async ({ run, fixture, path, rejects }) => {
	const { createReadStream, createWriteStream } = await import('node:fs');
	await rejects(run(...fixture('cat'), { stdin: createReadStream(path('absent')) }), { code: 'ENOENT' });
	await rejects(run(...fixture('out:a'), { stdout: createWriteStream(path('absent/log')) }), { code: 'ENOENT' });
});

test('Node streams are let go when the child never starts', node, async ({ run, rejects }) => {
	const { PassThrough } = await import('node:stream');
	const [stdin, stdout] = [new PassThrough(), await createNodeTarget(() => {})];
	await rejects(run('polyspawn-absent', { stdin, stdout }), { code: 'ENOENT' });
	assert.equal([stdin.destroyed, stdout.destroyed], [true, true]);
});

test('a web source is canceled when the child exits', web, async ({ run, fixture }) => {
	const canceled = createGate();
	assert.is((await run(...fixture('out:a'), { stdin: new ReadableStream({ cancel: canceled.open }) })).stdout, 'a');
	await canceled.opened;
});

// Only a stream that keeps to the standard calls `close()` last.
test('a web target is closed before the result', [...web, 'webStreams'], async ({ run, fixture }) => {
	const events = [];
	const stdout = new WritableStream({ write: () => void events.push('write'), close: () => void events.push('close') });
	await run(...fixture('out:a'), { stdout });
	assert.equal(events, ['write', 'close']);
});

for (const when of ['at once', 'once it has been read ahead']) {
	test(
		`the stdout of node:child_process, given as stdin ${when}, loses nothing`,
		[...node, 'posix', 'module:child_process'],
		async ({ run }) => {
			const source = (await import('node:child_process')).spawn('head', ['-c', '3000000', '/dev/zero'], {
				stdio: ['ignore', 'pipe', 'ignore'],
			});
			const closed = new Promise((resolve) => source.once('close', resolve));
			if (when !== 'at once') await new Promise((resolve) => source.stdout.once('readable', resolve));
			assert.is((await run('wc', ['-c'], { stdin: source.stdout })).stdout.trim(), '3000000');
			await closed;
		},
	);
}
