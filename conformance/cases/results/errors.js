import { assert, test } from '#harness';

const steps = ['hex:4f5554', 'err:problem', 'exit:2'];
const failure = {
	name: 'ProcessError',
	failed: true,
	exitCode: 2,
	stdout: 'OUT',
	stderr: 'problem',
	stdio: [undefined, 'OUT', 'problem'],
	signal: undefined,
	signalDescription: undefined,
	code: undefined,
	cause: undefined,
	originalMessage: undefined,
	timedOut: false,
	isCanceled: false,
	isGracefullyCanceled: false,
	isTerminated: false,
	isMaxBuffer: false,
	isForcefullyTerminated: false,
};

test('a failure rejects with a ProcessError that has every field', async ({ run, fixture, rejects, ProcessError }) => {
	const error = await rejects(run(...fixture(...steps)), failure);
	assert.instance(error, ProcessError);
	assert.instance(error, Error);
	assert.type(error.durationMs, 'number');
});

test('a synchronous failure throws the same error', ['sync'], ({ runSync, fixture, throws, ProcessError }) => {
	assert.instance(
		throws(() => runSync(...fixture(...steps)), failure),
		ProcessError,
	);
});

test('the message is the reason and the command, then stderr, then stdout', async ({ run, fixture, rejects }) => {
	const { message, shortMessage, escapedCommand, stack } = await rejects(run(...fixture(...steps)));
	assert.is(shortMessage, `Command failed with exit code 2: ${escapedCommand}`);
	assert.is(message, `${shortMessage}\n\nproblem\n\nOUT`);
	assert.match(stack, shortMessage);
});

test('reject: false resolves with the error', async ({ run, fixture, has, ProcessError }) => {
	const error = await run(...fixture(...steps), { reject: false });
	assert.instance(error, ProcessError);
	has(error, failure);
});

test('reject: false returns the error of a synchronous run', ['sync'], ({ runSync, fixture, has }) => {
	has(runSync(...fixture(...steps), { reject: false }), failure);
});

test('reject: false covers a program that cannot start', async ({ run, has }) => {
	has(await run('polyspawn-no-such-program', { reject: false }), { failed: true, code: 'ENOENT' });
});

test('writing to stderr is not a failure', async ({ run, fixture }) => {
	assert.is((await run(...fixture('err:warning'))).failed, false);
});
