import { assert, test } from '#harness';
import { watchApi } from '../_watched-api.js';

function* identity(line) {
	yield line;
}

const standard = ['pipe', 'pipe', 'pipe'];

const contradictions = {
	'bytes as an output': [{ stdout: new Uint8Array(1) }, /stdout/],
	'an iterable as an output': [{ stderr: [['a']] }, /stderr/],
	"'inherit' with 'ignore'": [{ stdout: ['inherit', 'ignore'] }, /stdout.*ignore/],
	"input with stdin: 'ignore'": [{ stdin: 'ignore', input: 'a' }, /stdin.*ignore/],
	"'stdout' with another value": [{ stderr: ['stdout', 'pipe'] }, /stderr/],
	"stdout: 'stdout'": [{ stdout: 'stdout' }, /stdout/],
	'stdio with stdout': [{ stdio: 'pipe', stdout: 'pipe' }, /stdio.*stdout/],
	'an empty array': [{ stdout: [] }, /stdout.*empty/],
	'a bare path': [{ stdout: 'log.txt' }, /\{file/],
	'a negative descriptor': [{ stdout: -1 }, /stdout/],
	'a function that is no generator': [{ stdout: (line) => line }, /generator/],
	'a final that is no generator': [{ stdout: { transform: identity, final: () => {} } }, /stdout\.final/],
	'an append that is no boolean': [{ stdout: { file: 'log', append: 'yes' } }, /stdout\.append/],
	'objects into a file': [{ stdout: [{ transform: identity, objectMode: true }, { file: 'log' }] }, /objectMode/],
	'one file as input and output': [{ stdin: { file: 'log' }, stdout: { file: './log' } }, /stdin.*stdout/],
	'both directions on one descriptor': [{ stdio: [...standard, [['a'], 1]] }, /stdio\[3\]/],
	'a per-descriptor value for stdin': [{ lines: { stdin: true } }, /lines\.stdin/],
	'a per-descriptor value for an absent descriptor': [{ maxBuffer: { fd3: 1 } }, /maxBuffer\.fd3/],
	'a wrong per-descriptor value': [{ buffer: { stdout: 'no' } }, /buffer/],
};

for (const [name, [options, message]] of Object.entries(contradictions)) {
	test(`a TypeError before the spawn: ${name}`, (context) => {
		const { run, requests } = watchApi(context);
		context.throws(() => run(...context.fixture(), options), { name: 'TypeError', message });
		assert.equal(requests, []);
	});
}

const unopenable = {
	'a target in a missing folder': ({ path }) => ['stdout', path('absent/log')],
	'a folder as a target': ({ folder }) => ['stderr', folder],
	'a missing source': ({ path }) => ['stdin', path('absent')],
};

for (const [name, choose] of Object.entries(unopenable)) {
	test(`${name} fails the run by its path, and starts nothing`, async (context) => {
		const { run, requests } = watchApi(context);
		const [option, file] = choose(context);
		const error = await context.rejects(run(...context.fixture('hang'), { [option]: { file } }), file);
		assert.instance(error, context.ProcessError);
		assert.equal(requests, []);
	});
}

test('a missing source empties no target', async ({ run, fixture, files, path, rejects }) => {
	const options = { stdin: { file: path('absent') }, stdout: { file: files.write('log', 'kept') } };
	await rejects(run(...fixture('cat'), options), { code: 'ENOENT' });
	assert.is(files.read('log'), 'kept');
});

test('a target that cannot be written fails the run', ['linux'], async ({ run, fixture, rejects }) => {
	await rejects(run(...fixture('out:a'), { stdout: { file: '/dev/full' } }), { code: 'ENOSPC' });
});

test('a target that fails stops a child that writes for ever', ['linux'], async ({ run, rejects, isAlive }) => {
	const subprocess = run('yes', { stdout: { file: '/dev/full' }, buffer: false });
	await rejects(subprocess, { code: 'ENOSPC' });
	assert.not(isAlive(subprocess.pid));
});

test('a source that throws fails the run, though the child exits with 0', async ({ run, fixture, rejects }) => {
	const cause = new Error('The source broke.');
	async function* source() {
		yield 'a';
		throw cause;
	}
	const error = await rejects(run(...fixture('cat'), { stdin: source() }), { exitCode: 0, message: /source broke/ });
	assert.is(error.cause, cause);
});

test('an exit code is reported before an I/O error', async ({ run, fixture, rejects }) => {
	await rejects(run(...fixture('cat', 'exit:3'), { stdin: [[42]] }), { shortMessage: /^[^\n]*exit code 3/ });
});

for (const chunk of [42, null, undefined]) {
	test(`a chunk of ${chunk} fails the run`, async ({ run, fixture, rejects }) => {
		const { cause } = await rejects(run(...fixture('cat'), { stdin: [['a', chunk, 'b']] }), /stdin/);
		assert.is(cause.name, 'TypeError');
	});
}

test('an endless source is closed when the child exits', async ({ run, fixture, waitUntil }) => {
	let isClosed = false;
	function* endless() {
		try {
			for (;;) yield 'x'.repeat(1000);
		} finally {
			isClosed = true;
		}
	}
	assert.is((await run(...fixture('out:done'), { stdin: endless() })).stdout, 'done');
	await waitUntil(() => isClosed);
});

test('an endless source does not starve the timeout', async ({ run, fixture, rejects }) => {
	function* endless() {
		for (;;) yield 'x';
	}
	await rejects(run(...fixture('cat'), { stdin: endless(), stdout: 'ignore', timeout: 50 }), { timedOut: true });
});

test('a source that never yields does not hold the result back', async ({ run, fixture }) => {
	const stdin = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
	assert.is((await run(...fixture('out:done'), { stdin })).stdout, 'done');
});

test('failed runs leave no descriptor open', ['linux'], async (context) => {
	const { run, fixture, files, path, rejects, countDescriptors, waitUntil } = context;
	const redirected = { stdin: { file: files.write('input', 'a\n') }, stdout: { file: path('log') } };
	function* broken() {
		yield null;
	}
	const failInEveryWay = () =>
		Promise.all(
			[
				run('polyspawn-absent', redirected),
				run(...fixture('cat'), { ...redirected, stderr: { file: path('absent/log') } }),
				run(...fixture('cat'), { ...redirected, stdout: [broken, redirected.stdout] }),
				run(...fixture('cat'), { ...redirected, stdout: { file: '/dev/full' } }),
				run(...fixture('hang'), { ...redirected, timeout: 1 }),
				run('yes', { ...redirected, maxBuffer: 1 }),
				run('yes').pipe('polyspawn-absent'),
				run('yes', { buffer: false }).pipe('polyspawn-absent'),
				run('polyspawn-absent', { buffer: false }).pipe('cat'),
			].map((failing) => rejects(failing)),
		);
	// The runtime opens some descriptors of its own on first use.
	await failInEveryWay();
	const before = countDescriptors();
	for (let round = 0; round < 2; round++) await failInEveryWay();
	await waitUntil(() => countDescriptors() <= before);
});
