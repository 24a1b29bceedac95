import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

/** Runs `action` with timers that never fire, or that fire at once, and a clock that stands still. */
async function withFakeTimers(fires, action) {
	const names = ['setTimeout', 'clearTimeout', 'setImmediate', 'setInterval', 'clearInterval', 'performance'];
	const real = names.map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]);
	const fake = (callback) => {
		if (fires && typeof callback === 'function') Promise.resolve().then(callback);
		return { ref() {}, unref() {} };
	};
	for (const name of names) {
		const value = name === 'performance' ? { now: () => 0 } : fake;
		Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
	}
	try {
		return await action();
	} finally {
		for (const [name, property] of real) {
			if (property) Object.defineProperty(globalThis, name, property);
			else delete globalThis[name];
		}
	}
}

test('frozen timers stall no run, and its timeout still fires', async ({ run, sh, files, has }) => {
	const inputFile = files.write('input', new Uint8Array(2e6));
	const [counted, timedOut] = await withFakeTimers(false, () =>
		Promise.all([
			run(...sh('sleep 0.1; wc -c'), { inputFile }),
			run("trap '' TERM; sleep 600 & wait", { shell: true, timeout: 50, forceKillAfterDelay: 50, reject: false }),
		]),
	);
	assert.is(counted.stdout.trim(), '2000000');
	assert.ok(counted.durationMs >= 100);
	has(timedOut, { timedOut: true });
});

test('timers that are run ahead fire no timeout', async ({ run, sh, has }) => {
	const result = await withFakeTimers(true, () => run(...sh('sleep 0.1; echo done'), { timeout: 600_000 }));
	has(result, { timedOut: false, stdout: 'done' });
});

test('a date that jumps ahead fires no timeout', async ({ run, script }) => {
	const parent = script(async ({ run, fixture, delay, print }) => {
		const subprocess = run(...fixture('cat'), { timeout: 600_000, reject: false });
		// A runtime looks at all its timers when one of them is due.
		const due = delay(1);
		const { now } = Date;
		Date.now = () => now() + 1_000_000;
		await due;
		await subprocess.stdin.end();
		print((await subprocess).timedOut);
	});
	assert.is((await run(...parent)).stdout, 'false');
});
