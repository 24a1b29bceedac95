import { assert, fileNeeds, test } from '#harness';
import { nextPid } from './_children.js';

// A run that was told to end either delivers all of its output, or fails and says that it did not.

fileNeeds('posix');

const LINES = 40;
/** On SIGTERM it prints the lines and exits with `$1`. */
const FLUSHES = `trap 'n=0; while [ $n -lt ${LINES} ]; do n=$((n + 1)); echo $n; done; exit $1' TERM
echo $$ >&2; while :; do sleep 0.02; done`;
const never = () => new Promise(() => {});

async function killWhenReady({ run, sh }, source, code, options) {
	const subprocess = run(...sh(source, `${code}`), { ...options, reject: false });
	await nextPid(subprocess);
	subprocess.kill();
	return subprocess;
}

test('a slow transform gets every line that the child flushed', async (context) => {
	async function* stdout(line) {
		await context.delay(40);
		yield line;
	}
	const result = await killWhenReady(context, FLUSHES, 0, { stdout });
	assert.equal([result.failed, result.stdout.split('\n').length], [false, LINES]);
});

test('so does one that yields nothing until the last line', async (context) => {
	async function* stdout(line) {
		await context.delay(40);
		if (line === `${LINES}`) yield line;
	}
	context.has(await killWhenReady(context, FLUSHES, 3, { stdout }), {
		exitCode: 3,
		stdout: `${LINES}`,
		code: undefined,
	});
});

test('a slow stream that takes everything at once is waited for', ['nodeStreams'], async (context) => {
	const { Writable } = require('node:stream');
	const lines = [];
	const write = (line, _encoding, done) => context.delay(40).then(() => done(void lines.push(line)));
	function* split(line) {
		yield line;
	}
	const result = await killWhenReady(context, FLUSHES, 3, { stdout: [split, new Writable({ write })] });
	assert.equal([result.code, lines.length], [undefined, LINES]);
});

test('a transform that is stuck fails a run that exited with 0, which says why', async (context) => {
	async function* stdout() {
		yield await never();
	}
	const result = await killWhenReady(context, FLUSHES, 0, { stdout });
	context.has(result, { failed: true, exitCode: 0, code: 'ERR_OUTPUT_CUT', shortMessage: /output was cut/ });
});

test('a run that fails for another reason says so too', async ({ run, sh, abortController, rejects }) => {
	const controller = abortController();
	async function* stdout() {
		controller.abort(new Error('Enough.'));
		yield await never();
	}
	const subprocess = run(...sh('echo a; exec sleep 600'), { stdout, cancelSignal: controller.signal });
	await rejects(subprocess, { isCanceled: true, shortMessage: /Enough\.\nThe output was cut/ });
});

test('a target that is stuck fails it too', ['global:WritableStream'], async (context) => {
	const result = await killWhenReady(context, FLUSHES, 3, { stdout: new WritableStream({ write: never }) });
	context.has(result, { exitCode: 3, code: 'ERR_OUTPUT_CUT' });
});

test('a reader that comes after the kill still finds everything', async (context) => {
	const source = "trap 'head -c 100000 /dev/zero; exit 0' TERM; echo $$ >&2; while :; do sleep 0.02; done";
	const subprocess = context.run(...context.sh(source), { buffer: { stdout: false } });
	const chunks = subprocess.iterable({ binary: true });
	await subprocess.waitFor(/\d+\n/, { from: 'stderr' });
	subprocess.kill();
	await subprocess;
	const length = (await context.collect(chunks)).reduce((total, chunk) => total + chunk.length, 0);
	assert.is(length, 100_000);
});
