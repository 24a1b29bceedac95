import { assert, test } from '#harness';

const execaLike = ({ createApi, backend }) => createApi(backend, { defaults: { quote: false }, followsExeca: true });

test("a dialect's defaults apply until a call gives another value", async ({ createApi, backend, fixture }) => {
	const { run } = createApi(backend, { defaults: { stripFinalNewline: false } });
	assert.is((await run(...fixture('out:a\n'))).stdout, 'a\n');
	assert.is((await run(...fixture('out:a\n'), { stripFinalNewline: true })).stdout, 'a');
	assert.is((await run(...fixture('out:a\n')).pipe(...fixture('cat'))).stdout, 'a\n');
});

test('a dialect chooses the class of its errors', ['sync'], async ({ createApi, backend, fixture, ProcessError }) => {
	class Later extends ProcessError {}
	class AtOnce extends ProcessError {}
	const { run, runSync } = createApi(backend, { errorClass: (isSync) => (isSync ? AtOnce : Later) });
	const errors = [await run(...fixture('exit:2'), { reject: false }), runSync(...fixture('exit:2'), { reject: false })];
	assert.equal(
		errors.map((error) => [error instanceof Later, error instanceof AtOnce, error instanceof ProcessError]),
		[
			[true, false, true],
			[false, true, true],
		],
	);
});

test('as in execa, an unknown option is ignored, but one that was renamed is refused', async (context) => {
	const { run } = execaLike(context);
	assert.is((await run(...context.fixture('out:a'), { noSuchOption: 1 })).stdout, 'a');
	context.throws(() => run(...context.fixture(), { stripEof: false }), /stripFinalNewline/);
});

test('as in execa, the message methods throw at once after a wrong type', async (context) => {
	const subprocess = execaLike(context).run(...context.fixture(), { windowsHide: 'true', ipc: 'stdio' });
	for (const method of ['sendMessage', 'getOneMessage', 'getEachMessage'])
		context.throws(() => subprocess[method]({}), /already exited or disconnected/);
	await context.rejects(subprocess, { code: 'ERR_INVALID_ARG_TYPE' });
});

for (const [method, needs] of Object.entries({ run: [], runSync: ['sync'] })) {
	test(
		`as in execa, a wrong type that the runtime would refuse fails ${method}, with no outputs`,
		needs,
		async (context) => {
			const options = { windowsHide: 'true', all: true, reject: false };
			const error = await execaLike(context)[method](...context.fixture('out:a'), options);
			context.has(error, { failed: true, code: 'ERR_INVALID_ARG_TYPE', message: /windowsHide/ });
			assert.equal(
				[error.exitCode, error.stdout, error.stderr, error.all],
				[undefined, undefined, undefined, undefined],
			);
		},
	);
}

test("as in execa, a pipe overrules its destination's `stdin`", async (context) => {
	const { fixture } = context;
	const pipeline = execaLike(context)
		.run(...fixture('out:a'))
		.pipe(...fixture('cat'), { stdin: 'ignore' });
	assert.is((await pipeline).stdout, 'a');
});

test('as in execa, only stdin takes bytes in a synchronous run', ['sync', 'extraDescriptors'], (context) => {
	const stdio = ['pipe', 'pipe', 'pipe', new Uint8Array([97])];
	context.throws(() => execaLike(context).runSync(...context.fixture(), { stdio }), /Only `stdin`/);
});

test('as in execa, only descriptors 0 to 2 combine with other values', (context) => {
	context.throws(() => execaLike(context).run(...context.fixture(), { stdout: [7, 'pipe'] }), /descriptors 0 to 2/);
});
