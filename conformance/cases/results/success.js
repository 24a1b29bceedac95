import { assert, test } from '#harness';

const success = {
	stdout: 'a',
	stderr: 'b',
	all: undefined,
	stdio: [undefined, 'a', 'b'],
	ipcOutput: [],
	pipedFrom: [],
	exitCode: 0,
	signal: undefined,
	signalDescription: undefined,
	failed: false,
	timedOut: false,
	isCanceled: false,
	isGracefullyCanceled: false,
	isTerminated: false,
	isMaxBuffer: false,
	isForcefullyTerminated: false,
};

test('a result has every field', async ({ run, fixture, has }) => {
	const result = await run(...fixture('out:a', 'err:b'));
	has(result, success);
	assert.not.instance(result, Error);
});

test('a synchronous result has the same fields', ['sync'], ({ runSync, fixture, has }) => {
	has(runSync(...fixture('out:a', 'err:b')), success);
});

test('no output is an empty string', async ({ run, fixture, has }) => {
	has(await run(...fixture()), { stdout: '', stderr: '' });
});

test('command is the words as given, joined by spaces', async ({ run, fixture }) => {
	const command = fixture('args', 'a b', '*');
	assert.is((await run(...command)).command, command.flat().join(' '));
});

test('escapedCommand can be pasted into a shell', ['posix'], async ({ run, fixture, sh }) => {
	const { escapedCommand, stdout } = await run(...fixture('args', 'a b', "it's", '$HOME', '*', ''));
	assert.is((await run(...sh(escapedCommand))).stdout, stdout);
});

test("durationMs covers the child's life", async ({ run, fixture }) => {
	const { durationMs } = await run(...fixture('sleep:0.05'));
	assert.ok(durationMs >= 45 && durationMs < 600_000, `durationMs is ${durationMs}`);
});

test('a result can be turned into JSON', async ({ run, fixture, has }) => {
	has(JSON.parse(JSON.stringify(await run(...fixture('out:a')))), { stdout: 'a', exitCode: 0, failed: false });
});
