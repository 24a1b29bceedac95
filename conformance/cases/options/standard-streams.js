import { assert, test } from '#harness';

test("stdin: 'ignore' gives the child an empty input", async ({ run, fixture }) => {
	const subprocess = run(...fixture('cat', 'out:.'), { stdin: 'ignore' });
	assert.is(subprocess.stdin, null);
	assert.is((await subprocess).stdout, '.');
});

test('an ignored output is undefined, and the other is kept', async ({ run, fixture, has }) => {
	const command = fixture('out:a', 'err:b');
	has(await run(...command, { stdout: 'ignore' }), { stdout: undefined, stderr: 'b' });
	has(await run(...command, { stderr: 'ignore' }), { stdout: 'a', stderr: undefined });
});

test("ignored output does not reach this process's own", async ({ run, script, has }) => {
	const parent = script(async ({ run, fixture, print }) => {
		print((await run(...fixture('fill:500000', 'err:b'), { stdio: 'ignore' })).exitCode);
	});
	has(await run(...parent), { stdout: '0', stderr: '' });
});

test("'inherit' shares this process's three streams", async ({ run, script, has }) => {
	const parent = script(async ({ run, fixture, print }) => {
		const { stdout, stderr } = await run(...fixture('cat', 'err:b'), { stdio: 'inherit' });
		print(` ${stdout} ${stderr}`);
	});
	has(await run(...parent, { input: 'a' }), { stdout: 'a undefined undefined', stderr: 'b' });
});

test("a synchronous run takes 'inherit' and 'ignore'", ['sync'], async ({ run, script, has }) => {
	const parent = script(({ runSync, fixture }) => {
		runSync(...fixture('cat', 'err:b'), { stdin: 'inherit', stdout: 'inherit', stderr: 'ignore' });
	});
	has(await run(...parent, { input: 'a' }), { stdout: 'a', stderr: '' });
});

test('all holds both outputs in the order they came', async ({ run, fixture, files, path, has }) => {
	const command = fixture('out:1\n', `await:${path('1')}`, 'err:2\n', `await:${path('2')}`, 'out:3\n');
	const subprocess = run(...command, { all: true });
	for await (const line of subprocess.iterable({ from: 'all' })) files.write(line);
	has(await subprocess, { all: '1\n2\n3', stdout: '1\n3', stderr: '2' });
});

test('all is undefined unless asked for', async ({ run, fixture }) => {
	const subprocess = run(...fixture('out:a'));
	assert.is(subprocess.all, undefined);
	assert.is((await subprocess).all, undefined);
});

test('all holds the one output that is piped', async ({ run, fixture }) => {
	assert.is((await run(...fixture('out:a', 'err:b'), { all: true, stdout: 'ignore' })).all, 'b');
});

test('a synchronous all is stdout, then stderr', ['sync'], ({ runSync, fixture }) => {
	assert.is(runSync(...fixture('err:b', 'out:a'), { all: true }).all, 'ab');
});

test('buffer: false keeps nothing, and unread output does not block the child', async ({ run, fixture, has }) => {
	const result = await run(...fixture('fill:1000000', 'err:b'), { buffer: false, all: true });
	has(result, { exitCode: 0, stdout: undefined, stderr: undefined, all: undefined });
});

test('buffer: false still lets the output be read', async ({ run, fixture, collect }) => {
	assert.equal(await collect(run(...fixture('out:a\nb'), { buffer: false })), ['a', 'b']);
});
