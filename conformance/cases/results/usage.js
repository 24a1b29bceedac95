import { assert, test } from '#harness';

const MIB = 1024 * 1024;
/** Counts until it has used a second of CPU time, however long that takes, and is then ended by the kernel. */
const BUSY = 'ulimit -c 0; ulimit -t 1; while :; do :; done';

const RUNNERS = [
	['run', ({ run }) => run],
	['runSync', ({ runSync }) => runSync, 'sync'],
	['runSync with a limit', ({ runSync }) => runSync({ timeout: 600_000 }), 'syncLimits'],
];

for (const [name, pick, ...needs] of RUNNERS) {
	test(`${name}: usage is there as the capability says`, needs, async (context) => {
		const { usage } = await pick(context)(...context.fixture('out:a'));
		assert.is(usage !== undefined, context.capabilities.usage === true);
		if (usage) assert.ok(usage.userMs >= 0 && usage.systemMs >= 0, JSON.stringify(usage));
	});

	test(`${name}: a small child is not given this process's peak`, ['usage', 'posix', ...needs], async (context) => {
		const { maxRssBytes = 0 } = (await pick(context)(...context.sh(':'))).usage;
		assert.ok(maxRssBytes < 12 * MIB, `maxRssBytes is ${maxRssBytes}`);
	});
}

test('usage has the CPU time in milliseconds, on an error too', ['usage', 'posix'], async ({ run, sh }) => {
	const { failed, usage } = await run(...sh(BUSY), { reject: false });
	const total = usage.userMs + usage.systemMs;
	assert.ok(failed && total > 500 && total < 5000, JSON.stringify(usage));
});

test("usage has a large child's peak in bytes", ['usage', 'linux', 'tool:dd'], async ({ run, script }) => {
	// In a process of its own, whose peak no other case has raised.
	const main = script(async ({ run, print }) => {
		const { usage } = await run('dd', ['if=/dev/zero', 'of=/dev/null', 'bs=256M', 'count=1']);
		print(usage.maxRssBytes);
	});
	const peak = Number((await run(...main)).stdout);
	assert.ok(peak >= 250 * MIB && peak < 300 * MIB, `maxRssBytes is ${peak}`);
});

test('a run that never started has no usage', async ({ run }) => {
	assert.is((await run('polyspawn-absent', { reject: false })).usage, undefined);
});
