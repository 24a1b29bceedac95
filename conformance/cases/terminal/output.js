import { assert, fileNeeds, test } from '#harness';

fileNeeds('terminal', 'posix');

const terminal = true;

test('the tail of the output is never lost', async ({ run, fixture }) => {
	const sizes = [1, 4095, 4097, 9000, 20_000, 65_537, 1_000_000];
	for (let round = 0; round < 3; round++) {
		const results = await Promise.all(sizes.map((size) => run(...fixture(`fill:${size}`), { terminal })));
		assert.equal(
			results.map(({ stdout }) => stdout.length),
			sizes,
		);
	}
});

test('a reader that comes long after the exit gets everything', async ({
	run,
	fixture,
	waitUntilGone,
	delay,
	text,
	collect,
}) => {
	const subprocess = run(...fixture('fill:9000'), { terminal, buffer: false });
	const { stdout } = subprocess;
	await waitUntilGone(subprocess.pid);
	await delay(300);
	assert.is(text(await collect(stdout)).length, 9000);
	await subprocess;
});

test('a slow reader gets everything', async ({ run, fixture, delay }) => {
	const subprocess = run(...fixture('fill:200000'), { terminal, buffer: false });
	let length = 0;
	for await (const chunk of subprocess.stdout) {
		length += chunk.length;
		await delay(2);
	}
	await subprocess;
	assert.is(length, 200_000);
});

test('bytes that are not text arrive unchanged', async ({ run, fixture }) => {
	const { stdout } = await run(...fixture('hex:00ff1b80c3'), { terminal, encoding: 'buffer' });
	assert.equal([...stdout], [0x00, 0xff, 0x1b, 0x80, 0xc3]);
});

test('a child that closes its descriptors is not hung up on', async ({ run, sh, has }) => {
	const source = 'exec </dev/null >/dev/null 2>&1; sleep 0.1; echo back >/dev/tty';
	has(await run(...sh(source), { terminal }), { stdout: 'back', exitCode: 0 });
});

test('the output of a descendant that outlives the child is awaited', async ({ run, sh }) => {
	const source = 'trap "" HUP; (sleep 0.3; echo late) & echo early';
	assert.is((await run(...sh(source), { terminal })).stdout, 'early\r\nlate');
});

test('drainTimeout bounds that wait', async ({ run, sh, host }) => {
	const { stdout } = await run(...sh('trap "" HUP; sleep 60 & echo $!'), { terminal, drainTimeout: 10 });
	assert.ok(host.kill(Number(stdout), 9));
});

test('maxBuffer ends the child', async ({ run, rejects }) => {
	const error = await rejects(run('yes', { terminal, maxBuffer: 6, stripFinalNewline: false }), { isMaxBuffer: true });
	assert.is(error.stdout, 'y\r\ny\r\n');
});

test('a destination that has had enough ends the child, and that is no failure', async ({ run }) => {
	assert.is((await run('yes', { terminal }).pipe('head', ['-n', '1'])).stdout, 'y');
});
