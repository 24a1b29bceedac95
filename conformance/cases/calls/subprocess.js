import { assert, test } from '#harness';

test('it is a promise', async ({ run, fixture }) => {
	const subprocess = run(...fixture('out:a'));
	assert.instance(subprocess, Promise);
	assert.is(await subprocess, await subprocess.finally(() => {}));
});

test("pid is the child's own, and is there at once", async ({ run, fixture }) => {
	const subprocess = run(...fixture('pid'));
	const { pid } = subprocess;
	assert.is((await subprocess).stdout, String(pid));
});

test('it starts without being awaited', async ({ run, fixture, files, path, waitUntil }) => {
	const subprocess = run(...fixture(`touch:${path('started')}`));
	await waitUntil(() => files.exists('started'));
	assert.is((await subprocess).exitCode, 0);
});

test('stdin can be written and ended', async ({ run, fixture, bytes }) => {
	const subprocess = run(...fixture('cat'));
	subprocess.stdin.write('one ');
	subprocess.stdin.write(bytes('two'));
	subprocess.stdin.end();
	assert.is((await subprocess).stdout, 'one two');
});

test('stdout, stderr and all are async iterables of bytes', async ({ run, fixture, collect, text }) => {
	const subprocess = run(...fixture('out:a', 'err:b'), { all: true });
	const [stdout, stderr, all] = await Promise.all([subprocess.stdout, subprocess.stderr, subprocess.all].map(collect));
	assert.instance(stdout[0], Uint8Array);
	assert.equal([text(stdout), text(stderr), [...text(all)].sort()], ['a', 'b', ['a', 'b']]);
	await subprocess;
});

test('iteration yields each line while the child still runs', async ({ run, fixture, files, path }) => {
	const lines = [];
	for await (const line of run(...fixture('out:first\n', `await:${path('seen')}`, 'out:second\r\nthird'))) {
		lines.push(line);
		files.write('seen');
	}
	assert.equal(lines, ['first', 'second', 'third']);
});

test('iteration throws after the last line when the child fails', async ({ run, fixture, rejects }) => {
	const lines = [];
	const iterate = async () => {
		for await (const line of run(...fixture('out:a\n', 'exit:2'))) lines.push(line);
	};
	await rejects(iterate(), { exitCode: 2 });
	assert.equal(lines, ['a']);
});

test('a pipe of three stages carries the output through', async ({ run, fixture }) => {
	const result = await run(...fixture('out:a')).pipe(...fixture('cat', 'out:b'))
		.pipe`${fixture('cat', 'out:c').flat()}`;
	assert.is(result.stdout, 'abc');
	assert.is(result.pipedFrom[0].pipedFrom[0].stdout, 'a');
});

test('kill() ends the child with SIGTERM', async ({ run, fixture, rejects, isAlive }) => {
	const subprocess = run(...fixture('hang'));
	assert.is(subprocess.kill(), true);
	await rejects(subprocess, { signal: 'SIGTERM', isTerminated: true, exitCode: undefined, timedOut: false });
	assert.is(isAlive(subprocess.pid), false);
});

test('kill(error) makes that error the cause', async ({ run, fixture, rejects }) => {
	const cause = new Error('No longer needed.');
	const subprocess = run(...fixture('hang'));
	subprocess.kill(cause);
	assert.is((await rejects(subprocess, { originalMessage: cause.message, isTerminated: true })).cause, cause);
});

test('kill() refuses a signal that does not exist', async ({ run, fixture, throws, rejects }) => {
	const subprocess = run(...fixture('hang'));
	throws(() => subprocess.kill('SIGNOPE'), { name: 'TypeError', message: /SIGNOPE/ });
	throws(() => subprocess.kill('sigterm'), { name: 'TypeError', message: /SIGTERM/ });
	subprocess.kill('SIGKILL');
	await rejects(subprocess, { signal: 'SIGKILL' });
});
