import { assert } from '#harness';

// Each option and member, as what it adds to a run: `options`, what the child is to do, and a way to `read` it.
// A reader gets the subprocess, and gives a function that checks what it saw against the run's `expected` output.
// Every new option or member joins this list.

const FOR_EVER = 600_000;

async function gather(chunks) {
	const bytes = [];
	for await (const chunk of chunks) for (const byte of chunk) bytes.push(byte);
	return bytes;
}

/** A reader that has to see the right bytes. */
const bytesOf = (take) => async (subprocess) => {
	const seen = await gather(take(subprocess));
	return (expected) => assert.equal(seen, expected.bytes);
};

/** A method that gives all of stdout, which needs it captured. */
const whole = (method, pick) => ({
	conflicts: ['buffer'],
	async read(subprocess) {
		const seen = await subprocess[method]();
		return (expected) => assert.equal(method === 'bytes' ? [...seen] : seen, pick(expected));
	},
});

export const FEATURES = {
	input: { options: { input: 'typed;\n' }, input: 'typed;\n', conflicts: ['terminal'] },
	inputFile: {
		options: ({ files, id }) => ({ inputFile: files.write(`in-${id}`, 'filed;\n') }),
		input: 'filed;\n',
		conflicts: ['terminal'],
	},
	'encoding: buffer': { options: { encoding: 'buffer' } },
	'encoding: latin1': { options: { encoding: 'latin1' } },
	lines: { options: { lines: true } },
	delimiter: { options: { delimiter: ';' } },
	stripFinalNewline: { options: { stripFinalNewline: false } },
	buffer: { options: { buffer: false } },
	maxBuffer: { options: { maxBuffer: 1_000_000 } },
	all: { options: { all: true } },
	"stderr: 'stdout'": { options: { stderr: 'stdout' } },
	transform: {
		stdout: () => ({
			binary: true,
			async *transform(chunk) {
				yield chunk.subarray(0, 1);
				yield await chunk.subarray(1);
			},
		}),
	},
	file: {
		stdout: ({ path, id }) => ({ file: path(`out-${id}`) }),
		check: ({ files, id }, expected) => assert.equal([...files.readBytes(`out-${id}`)], expected.bytes),
	},
	shell: { options: { shell: true } },
	cwd: { options: { cwd: '/' } },
	env: { options: { env: { 'ODD-NAME': 'x' } } },
	preferLocal: { options: { preferLocal: true } },
	argv0: { needs: 'argv0', options: { argv0: 'sh' } },
	terminal: { needs: 'terminal', options: { terminal: true }, conflicts: ['ipc', 'unref()'] },
	verbose: { options: ({ log }) => ({ verbose: (...event) => void log.push(event) }) },
	ipc: { needs: 'ipc', options: { ipc: true } },
	concurrency: { isQueued: true },
	killDescendants: { options: { killDescendants: true } },
	cleanup: { needs: 'detached', options: { cleanup: 'always' } },
	detached: { needs: 'detached', options: { detached: true } },
	forwardSignals: { needs: 'forwardSignals', options: { forwardSignals: true }, conflicts: ['unref()'] },
	timeout: { options: { timeout: FOR_EVER } },
	drainTimeout: { options: { drainTimeout: 0 } },
	idleTimeout: { options: { idleTimeout: FOR_EVER } },
	maxMemory: { options: { maxMemory: 2 ** 40 } },
	successCodes: { options: { successCodes: [3] }, ending: { exitCode: 3, failed: false } },
	'a failure': { ending: { exitCode: 4, failed: true } },
	'kill()': { ending: { signal: 'SIGTERM', failed: true }, end: (subprocess) => subprocess.kill() },
	cancelSignal: {
		options: ({ controller }) => ({ cancelSignal: controller.signal }),
		ending: { isCanceled: true, failed: true },
		end: (_, { controller }) => controller.abort(),
	},
	killOnBreak: {
		ending: { signal: 'SIGTERM', failed: false },
		async end(subprocess) {
			// The child is ready, so its last line has been written, though perhaps not yet read.
			await subprocess.waitFor('last;');
			await subprocess.iterable({ killOnBreak: true }).return();
		},
		conflicts: ["stderr: 'stdout'", 'terminal', 'input', 'inputFile'],
	},
	'unref()': { needs: 'unref', read: async (subprocess) => subprocess.unref() },
	'iterable()': { read: bytesOf((subprocess) => subprocess.iterable({ binary: true })) },
	stdout: { read: bytesOf((subprocess) => subprocess.stdout) },
	'readable()': { needs: 'nodeStreams', read: bytesOf((subprocess) => subprocess.readable()) },
	'a reader that is left': { read: async (subprocess) => void subprocess.iterable() },
	'output()': {
		async read(subprocess) {
			let seen = '';
			for await (const { source, text } of subprocess.output()) if (source === 'stdout') seen += text;
			return (expected) => assert.is(seen, expected.text);
		},
	},
	'waitFor()': {
		async read(subprocess) {
			const seen = await subprocess.waitFor(/first\S*;/, { from: 'stdout' });
			return (expected) => assert.ok(expected.text.startsWith(seen));
		},
	},
	'pipe()': {
		async read(subprocess) {
			const { stdout } = await subprocess.pipe('cat', { encoding: 'buffer', stripFinalNewline: false });
			return (expected) => assert.equal([...stdout], expected.bytes);
		},
	},
	'text()': whole('text', (expected) => expected.stripped),
	'lines()': whole('lines', (expected) => expected.lines),
	'bytes()': whole('bytes', (expected) => expected.bytes),
};
