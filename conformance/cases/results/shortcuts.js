// Common runs take shortcuts. Each case runs the same command with and without one, and expects the same.
import { assert, test } from '#harness';

test('the default pipes give the result that spelling them out gives', async ({ run, fixture, has }) => {
	const command = fixture('out:first', 'hex:0a', 'err:second');
	// In this order, a plan that the other options had changed would reach the last run.
	const results = [
		await run(...command, { stdio: ['pipe', 'pipe', 'pipe'] }),
		await run(...command),
		await run(...command, { lines: true }),
		await run(...command, { timeout: 30_000 }),
	];
	const [spelledOut, plain, asLines, later] = results.map((result) => ({ ...result, durationMs: 0, usage: undefined }));
	has(plain, { stdout: 'first', stderr: 'second' });
	assert.equal(plain, spelledOut);
	assert.equal(later, spelledOut);
	assert.equal(asLines.stdout, ['first']);
});

test('a run with nothing to open gives the result of one with a file and a transform', async (context) => {
	const { run, fixture, files, path, has } = context;
	const command = fixture('out:first', 'hex:0a', 'err:second', 'hex:0a');
	function* unchanged(line) {
		yield line;
	}
	const results = [
		await run(...command),
		await run(...command, { stdout: ['pipe', { file: path('copy') }], stderr: { transform: unchanged, binary: true } }),
	];
	const [plain, attached] = results.map((result) => ({ ...result, durationMs: 0, usage: undefined }));
	has(plain, { stdout: 'first\n', stderr: 'second' });
	assert.equal(plain, attached);
	assert.is(files.read('copy'), 'first\n\n');
});

test('no run sees the bytes of another, though a backend may reuse its buffers', async ({ run, fixture }) => {
	for (const words of [['a long first output', 'another'], ['b', 'c', 'd'], ['e']]) {
		const results = await Promise.all(words.map((word) => run(...fixture(`out:${word}`, `err:${word}!`))));
		assert.equal(
			results.map(({ stdout, stderr }) => [stdout, stderr]),
			words.map((word) => [word, `${word}!`]),
		);
	}
});

test('a reader that comes late keeps its bytes, though earlier ones were only decoded', async (context) => {
	const { run, fixture, files, path, waitUntil } = context;
	const steps = ['hex:61ff', `touch:${path('begun')}`, `await:${path('go')}`, 'hex:6263', `await:${path('on')}`];
	const subprocess = run(...fixture(...steps, 'hex:6465'));
	await waitUntil(() => files.exists('begun'));
	const chunks = [];
	const reading = subprocess.iterable({ binary: true });
	files.write('go', '');
	for await (const chunk of reading) {
		chunks.push(chunk);
		if (chunk.includes(0x63)) files.write('on', '');
	}
	assert.equal(
		chunks.flatMap((chunk) => [...chunk]),
		[0x61, 0xff, 0x62, 0x63, 0x64, 0x65],
	);
	assert.is((await subprocess).stdout, 'a\ufffdbcde');
});

test('iteration gives the same lines whether or not the text is also captured', async (context) => {
	const { run, fixture, files, path } = context;
	for (const buffer of [true, false]) {
		// The second write waits for the first line, so a character is cut between two chunks. The third is whole.
		const [cut, whole] = [`cut-${buffer}`, `whole-${buffer}`];
		const steps = ['hex:610ac3', `await:${path(cut)}`, 'hex:a90a', `await:${path(whole)}`, 'hex:ff0a62'];
		const lines = [];
		for await (const line of run(...fixture(...steps), { buffer })) {
			if (lines.push(line) <= 2) files.write(lines.length === 1 ? cut : whole, '');
		}
		assert.equal(lines, ['a', 'é', '\ufffd', 'b']);
	}
});
