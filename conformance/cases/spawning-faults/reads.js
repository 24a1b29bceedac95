import { assert, test } from '#harness';

// A runtime may read in small pieces only, or in large ones that wait until they are full.

test('output that fills a whole number of reads arrives without more behind it', async ({ run, fixture }) => {
	for (const size of [2048, 65_536, 67_584]) {
		const subprocess = run(...fixture(`fill:${size}`, 'hang'), { reject: false });
		let length = 0;
		for await (const { text } of subprocess.output()) {
			length += text.length;
			if (length >= size) subprocess.kill();
		}
		assert.is(length, size);
	}
});

test('all of a large output is kept when a descendant holds the pipe', ['posix'], async (context) => {
	const { run, runSync, sh, capabilities } = context;
	const command = sh('sleep 600 & head -c 300001 /dev/zero');
	for (const method of capabilities.sync ? [run, runSync] : [run]) {
		assert.is((await method(...command, { drainTimeout: 1, encoding: 'buffer' })).stdout.length, 300_001);
	}
});

test('a megabyte goes through a synchronous run inside a promise continuation', ['sync'], async (context) => {
	const { runSync, fixture } = context;
	const input = 'x'.repeat(1_000_001);
	const { stdout } = await Promise.resolve().then(() => runSync(...fixture('cat'), { input }));
	assert.ok(stdout === input, `${stdout.length} characters came back.`);
});
