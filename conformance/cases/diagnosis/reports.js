import { assert, test } from '#harness';

/** An API whose host tells `onLook` of every look at the file system. */
function watchLooks({ createApi, backend, host }, onLook) {
	const watch = (method) => (path, limit) => {
		onLook(path);
		return host.files[method](path, limit);
	};
	const files = { ...host.files, stat: watch('stat'), list: watch('list'), read: watch('read') };
	return createApi({ ...backend, host: { ...host, files } });
}

test('a run that works looks at no file', ['posix'], async (context) => {
	const looks = [];
	await watchLooks(context, (path) => looks.push(path)).run('true');
	assert.equal(looks, []);
});

test('without permission to look, the error is the plain one', ['posix'], async (context) => {
	const { run } = watchLooks(context, () => {
		throw new Error('Not allowed.');
	});
	await context.rejects(run('no-such-tool'), {
		code: 'ENOENT',
		hint: undefined,
		originalMessage: 'spawn no-such-tool ENOENT',
	});
});

/** The file and the line of each frame of a stack. */
const placesOf = ({ stack }) => Array.from(stack.matchAll(/^ +at .*?([^\s(]+:\d+):\d+\)?$/gm), ([, place]) => place);

test("the stack starts at the caller's line", async ({ run, runSync, $, fixture, capabilities }) => {
	const lenient = { reject: false };
	const failing = fixture('exit:1');
	const calls = [
		() => [new Error(), run(...failing, lenient)],
		() => [new Error(), run('no-such-tool', lenient)],
		() => [new Error(), run(lenient)`${failing.flat()}`],
		() => [new Error(), $(lenient)`${failing.flat()}`],
		() => [new Error(), run(...fixture('hang'), { ...lenient, timeout: 1 })],
		() => [new Error(), run(...fixture()).pipe(...failing, lenient)],
		() => [new Error(), run({ concurrency: 1 })(...failing, lenient)],
		...(capabilities.sync ? [() => [new Error(), runSync(...failing, lenient)]] : []),
	];
	for (const call of calls) {
		const [here, pending] = call();
		const error = await pending;
		assert.is(placesOf(error)[0], placesOf(here)[0], `${call}\n${error.stack}`);
		assert.ok(error.stack.startsWith(`ProcessError: ${error.message}\n`));
	}
});

test("the stack of runAll's failure starts at the caller's line", async ({ runAll, fixture, rejects }) => {
	const [here, pending] = [new Error(), runAll([fixture().flat(), fixture('exit:1').flat()], { concurrency: 1 })];
	assert.is(placesOf(await rejects(pending))[0], placesOf(here)[0]);
});

test('a message holds the head and the tail of long output, and the fields all of it', ['posix'], async (context) => {
	const { run, sh, rejects, bytes } = context;
	const source = 'for fd in 1 2; do { echo head$fd; yes "$1" | head -n 40000; echo tail$fd; } >&$fd; done; exit 1';
	for (const line of ['plain', '水😀', '\u0001\u0002']) {
		const { message, stdout } = await rejects(run(...sh(source, line)));
		assert.ok(bytes(message).length <= 64 * 1024, `${bytes(message).length} bytes`);
		assert.match(message, /\n\nhead2\n[\s\S]+\ntail2\n\nhead1\n[\s\S]+\ntail1$/);
		assert.is(stdout.split('\n').length, 40_002);
	}
});

test('a message is bounded however long the command and the cause', ['posix'], async (context) => {
	const { run, sh, rejects, bytes } = context;
	const subprocess = run(...sh('exec sleep 600', 'x'.repeat(100_000)));
	subprocess.kill(new Error('y'.repeat(100_000)));
	assert.ok(bytes((await rejects(subprocess)).message).length <= 64 * 1024);
});
