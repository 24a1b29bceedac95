import { assert, fileNeeds, test } from '#harness';

// The ways in which output gets stuck, lost or garbled on its way out of a child.

fileNeeds('posix');

test('lines written before the loop starts are not lost', async ({ run, fixture, path, files, collect }) => {
	const subprocess = run(...fixture('out:first\n', `await:${path('go')}`, 'out:second\n'));
	await subprocess.waitFor('first\n');
	const lines = collect(subprocess);
	files.write('go');
	assert.equal(await lines, ['first', 'second']);
});

test('stderr cannot split a character of stdout in all', async ({ run, fixture, path, files }) => {
	const subprocess = run(...fixture('hex:e282', 'sleep:0.05', 'err:!', `await:${path('go')}`, 'hex:ac'), { all: true });
	await subprocess.waitFor('!', { from: 'stderr' });
	files.write('go');
	assert.is((await subprocess).all, '!€');
});

test("stderr: 'stdout' keeps the order of the writes", async ({ run, sh }) => {
	const source = 'n=0; while [ $n -lt 300 ]; do echo $n; echo $((n + 1)) >&2; n=$((n + 2)); done';
	const { stdout } = await run(...sh(source), { stderr: 'stdout', lines: true });
	assert.equal(stdout.map(Number), [...Array(300).keys()]);
});

test('an endless source ends, without failing, when its destination has had enough', async ({ run, isAlive }) => {
	const source = run('yes', ['again']);
	assert.is((await source.pipe('head', ['-n', '1'])).stdout, 'again');
	assert.is(isAlive(source.pid), false);
});

test('a pipe carries more than maxBuffer', async ({ run }) => {
	const { stdout, pipedFrom } = await run('head', ['-c', '500000', '/dev/zero'], { maxBuffer: 1000 }).pipe`wc -c`;
	assert.equal([stdout.trim(), pipedFrom[0].stdout], ['500000', undefined]);
});

test('a slow reader holds the child back', ['backpressure'], async ({ run, sh, path, files, delay }) => {
	const subprocess = run(...sh('head -c 4000000 /dev/zero; : >"$1"', path('written')), { buffer: false });
	let length = 0;
	for await (const chunk of subprocess.iterable({ binary: true })) {
		if (length === 0) {
			await delay(300);
			assert.is(files.exists('written'), false);
		}
		length += chunk.length;
	}
	assert.is(length, 4_000_000);
});
