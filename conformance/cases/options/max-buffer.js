import { assert, test } from '#harness';

test('output of exactly maxBuffer passes', async ({ run, fixture, has }) => {
	has(await run(...fixture('fill:10'), { maxBuffer: 10 }), { stdout: 'x'.repeat(10), isMaxBuffer: false });
});

test('one character more fails, and what fits is kept', async ({ run, fixture, rejects }) => {
	const expected = { isMaxBuffer: true, stdout: 'x'.repeat(10), shortMessage: /stdout.*10/ };
	await rejects(run(...fixture('fill:11'), { maxBuffer: 10 }), expected);
});

test('it applies to stderr', async ({ run, fixture, rejects }) => {
	await rejects(run(...fixture('err:abcdef'), { maxBuffer: 3 }), { isMaxBuffer: true, stderr: 'abc' });
});

test('a child that writes for ever is ended', ['posix'], async ({ run, rejects, isAlive }) => {
	const subprocess = run('yes', { maxBuffer: 1000 });
	await rejects(subprocess, { isMaxBuffer: true });
	assert.is(isAlive(subprocess.pid), false);
});

test('the default lets 3 MB through', async ({ run, fixture }) => {
	assert.is((await run(...fixture('fill:3000000'))).stdout.length, 3_000_000);
});

test('the default lets 3 MB through a synchronous run', ['sync'], ({ runSync, fixture }) => {
	assert.is(runSync(...fixture('fill:3000000')).stdout.length, 3_000_000);
});

test('a synchronous run is cut at maxBuffer bytes', ['syncLimits'], ({ runSync, fixture, throws }) => {
	assert.is(runSync(...fixture('fill:10'), { maxBuffer: 10 }).stdout.length, 10);
	throws(() => runSync(...fixture('fill:11'), { maxBuffer: 10 }), { isMaxBuffer: true, stdout: 'x'.repeat(10) });
});

test('a synchronous child that writes for ever is ended', ['syncLimits', 'posix'], ({ runSync, throws }) => {
	throws(() => runSync('yes', { maxBuffer: 5 }), { isMaxBuffer: true, stdout: 'y\ny\ny' });
});
