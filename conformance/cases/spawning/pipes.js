import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

const nonBlocking = 0o4000;
const isBlocking = (flagsLine) => (Number.parseInt(/^flags:\s+(\d+)$/.exec(flagsLine)[1], 8) & nonBlocking) === 0;

test('output that is first read after the exit is not lost', async ({ run, fixture, waitUntilGone, collect, text }) => {
	const subprocess = run(...fixture('out:early'));
	await waitUntilGone(subprocess.pid);
	await subprocess;
	assert.is(text(await collect(subprocess.stdout)), 'early');
});

test('output that a grandchild writes after the exit is waited for', async ({ run, sh }) => {
	assert.is((await run(...sh('echo child; (sleep 0.1; echo grandchild) &'))).stdout, 'child\ngrandchild');
});

test('writing to a stdin that the child has closed is no error', async ({ run, sh, files, path }) => {
	const subprocess = run(...sh('exec <&-; echo closed; until [ -e "$1" ]; do sleep 0.01; done', path('go')));
	await subprocess.waitFor('closed');
	await subprocess.stdin.write('unheard');
	await subprocess.stdin.end();
	files.write('go');
	assert.is((await subprocess).exitCode, 0);
});

test('writing after the exit is no error', async ({ run, fixture, delay }) => {
	const subprocess = run(...fixture());
	const { stdin } = subprocess;
	await subprocess;
	await stdin.write('late');
	await stdin.end();
	// An unheard error would surface in a later task.
	await delay(10);
	assert.is((await subprocess).failed, false);
});

test('a large write that is pending when the child dies is no error of its own', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('out:ready', 'hang'), { input: new Uint8Array(5_000_000) });
	await subprocess.waitFor('ready');
	subprocess.kill('SIGKILL');
	await rejects(subprocess, { signal: 'SIGKILL', code: undefined, cause: undefined });
});

test('a source whose destination has finished is ended', async ({ run, waitUntilGone }) => {
	const source = run('yes');
	assert.is((await source.pipe('head', ['-n', '1'])).stdout, 'y');
	await waitUntilGone(source.pid);
});

test('this process can end after giving up on a pipe that a grandchild holds', async ({ run, script }) => {
	const parent = script(async ({ run, sh, print }) => {
		print((await run(...sh('sleep 600 & echo done'), { drainTimeout: 10 })).stdout);
	});
	assert.is((await run(...parent)).stdout, 'done');
});

test("the child's pipes are blocking", ['linux'], async ({ run, sh }) => {
	const { stdout } = await run(...sh('grep -h ^flags /proc/$$/fdinfo/0 /proc/$$/fdinfo/1 /proc/$$/fdinfo/2'), {
		lines: true,
	});
	assert.equal(stdout.map(isBlocking), [true, true, true]);
});

test("a child does not inherit another child's pipes", ['linux'], async ({ run, fixture }) => {
	const list = async () => (await run('ls', ['/proc/self/fd'])).stdout;
	const alone = await list();
	const other = run(...fixture('cat'));
	assert.is(await list(), alone);
	other.stdin.end();
	await other;
});

test('finished runs leak no descriptors', ['linux'], async ({ run, fixture, countDescriptors }) => {
	const runs = 30;
	await run(...fixture());
	const before = countDescriptors();
	for (let index = 0; index < runs; index++) await run(...fixture('out:a'));
	// The last few may still be closing.
	const growth = countDescriptors() - before;
	assert.ok(growth < runs / 3, `${runs} runs left ${growth} descriptors open.`);
});

test('an inherited pipe stays blocking while this process logs to it', ['linux'], async ({ run, script }) => {
	const parent = script(async ({ run, sh, fixture }) => {
		const subprocess = run(...sh('read go; grep ^flags /proc/$$/fdinfo/2'), { stdout: 'inherit', stderr: 'inherit' });
		await run(...fixture('out:a'), { verbose: 'full' });
		subprocess.stdin.end('\n');
		await subprocess;
	});
	assert.is(isBlocking((await run(...parent)).stdout), true);
});
