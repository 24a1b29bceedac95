import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it is for
const CONTROL = /[\u0000-\u0009\u000b-\u001f\u007f-\u009f\u202e]/;
const HOSTILE = 'a\u001b[2J\u001b]0;title\u0007\u001bc\r\b\u009b31m\u202ez';

/** Prints errors that hold the text of the variable TEXT in every possible place, then leaves one uncaught. */
async function printErrors({ run, runSync, capabilities, sh, path, host, data: { isSecret } }) {
	const text = host.getEnv('TEXT');
	const options = { redact: isSecret ? [text] : [], reject: false, all: true };
	const failing = sh('echo "$1"; echo "$1" >&2; exit 1', text);
	const errors = [
		await run(...failing, options),
		await run(...failing, { ...options, lines: true }),
		await run(text, [text], options),
		await run('true', { ...options, cwd: path(text) }),
		await run('echo', [text], options).pipe(...sh('cat; exit 1'), { reject: false }),
		await run('echo', [text], { ...options, redact: [] }).pipe(...sh('cat; exit 1'), options),
		await run(...sh('exit 1'), { ...options, stdin: { file: path(`${text}/absent`) } }),
	];
	if (capabilities.sync) errors.push(runSync(...failing, options), runSync(text, [text], options));
	if (isSecret) {
		const killed = run('sleep', ['600'], options);
		killed.kill(Object.assign(new AggregateError([new Error(text)], 'Several.'), { details: new Map([[1, 2]]) }));
		errors.push(await killed);
	}
	for (const error of errors) {
		console.log(error);
		console.log({ nested: error });
		if (isSecret) console.log(JSON.stringify(error));
	}
	console.log('printed them all');
	setTimeout(() => {
		throw errors[0];
	}, 0);
	await run('echo', [text], options).pipe(...failing, { reject: true });
}

async function printed({ run, script }, text, isSecret) {
	const env = { TEXT: text, NO_COLOR: '1', FORCE_COLOR: undefined };
	const { stdout, stderr } = await run(...script(printErrors, { isSecret }), { env, reject: false });
	assert.match(stdout, 'printed them all', stderr);
	assert.match(stderr, 'Command failed with exit code 1');
	return `${stdout}\n${stderr}`.split('\n');
}

test('neither console.log nor an uncaught error shows a secret', async (context) => {
	const lines = await printed(context, 'hunter2', true);
	assert.equal(
		lines.filter((line) => line.includes('hunter2')),
		[],
	);
});

test('neither console.log nor an uncaught error prints an escape sequence', async (context) => {
	const lines = await printed(context, 'a\u001b[2J\u001b]0;title\u0007\rz', false);
	assert.equal(
		lines.filter((line) => CONTROL.test(line)),
		[],
	);
});

test('a message spells out the controls of the command and the output', async ({ run, sh, rejects }) => {
	const echoed = await rejects(run(...sh('printf %s "$1"; printf %s "$1" >&2; exit 1', HOSTILE)), { stdout: HOSTILE });
	const errors = [echoed, await rejects(run(HOSTILE)), await rejects(run({ shell: true })`false ${HOSTILE}`)];
	for (const { message, escapedCommand, stack, hint = '' } of errors) {
		for (const text of [message, escapedCommand, stack, hint]) assert.not.match(text, CONTROL);
	}
});

test('a log spells them out too, and a line cannot pose as another', async ({ run, sh }) => {
	const messages = [];
	const verbose = (_line, { message }) => void messages.push(message);
	await run(...sh('printf %s "$1"; exit 1', `${HOSTILE}\n[00:00:00.000] forged`), { verbose, reject: false });
	assert.ok(messages.includes('[00:00:00.000] forged'));
	assert.equal(
		messages.filter((message) => CONTROL.test(message) || message.includes('\n')),
		[],
	);
});
