import { assert, fileNeeds, test } from '#harness';
import { countLeaked } from '../_leaks.js';
import { watchApi } from '../_watched-api.js';

fileNeeds('sync');

const standard = ['pipe', 'pipe', 'pipe'];

function* upper(line) {
	yield line.toUpperCase();
}

test('input comes from iterables, files and bytes, in order', ({ runSync, fixture, files, bytes }) => {
	const stdin = [['a', bytes('b')], { file: files.write('input', 'c') }, bytes('d'), upper('e')];
	assert.is(runSync(...fixture('cat'), { stdin, input: 'f' }).stdout, 'abcdEf');
});

test('output goes through transforms to files, and is captured', ({ runSync, fixture, files, has }) => {
	const stdout = [upper, { file: files.write('out', 'the old text') }];
	const stderr = { file: files.write('err', 'kept '), append: true };
	has(runSync(...fixture('out:a\n', 'err:b'), { stdout, stderr }), { stdout: 'A', stderr: 'b' });
	assert.equal([files.read('out'), files.read('err')], ['A\n', 'kept b']);
});

test('both outputs share one file, even after a failure', ({ runSync, fixture, files, throws }) => {
	const log = { file: files.write('log', 'the old text') };
	throws(() => runSync(...fixture('out:a', 'err:b', 'exit:2'), { stdout: log, stderr: log }), { exitCode: 2 });
	assert.is(files.read('log'), 'ab');
});

test('a file named twice is written once', ({ runSync, fixture, files, path }) => {
	runSync(...fixture('out:a'), { stdout: [{ file: path('log') }, { file: path('./log') }] });
	assert.is(files.read('log'), 'a');
});

test('with buffer: false, a file gets more than maxBuffer', ({ runSync, fixture, files, path }) => {
	const { stdout } = runSync(...fixture('fill:300000'), { stdout: { file: path('log') }, buffer: false, maxBuffer: 1 });
	assert.equal([stdout, files.readBytes('log').length], [undefined, 300_000]);
});

test("stderr: 'stdout' keeps the order of writes", ({ runSync, fixture, has }) => {
	has(runSync(...fixture('err:1', 'out:2', 'err:3'), { stderr: 'stdout' }), { stdout: '123', stderr: undefined });
});

test('objectMode works in both directions', ({ runSync, fixture }) => {
	const transform = (convert) => ({
		objectMode: true,
		*transform(value) {
			yield convert(value);
		},
	});
	const stdin = [[{ a: 1 }, 0], transform((value) => `${JSON.stringify(value)}\n`)];
	assert.equal(runSync(...fixture('cat'), { stdin, stdout: transform(JSON.parse) }).stdout, [{ a: 1 }, 0]);
});

test('delimiter splits lines', ({ runSync, fixture }) => {
	assert.equal(runSync(...fixture('hex:61000a6200'), { lines: true, delimiter: '\0' }).stdout, ['a', '\nb']);
});

test('maxBuffer counts bytes, even with lines', ['syncLimits'], ({ runSync, fixture, throws }) => {
	throws(() => runSync(...fixture('out:é\nb\n'), { lines: true, maxBuffer: 3 }), { isMaxBuffer: true, stdout: ['é'] });
});

test('descriptors 3 and up go both ways', ['extraDescriptors', 'posix'], ({ runSync, sh, files, path, bytes }) => {
	const stdio = [...standard, bytes('a\n'), [upper, { file: path('log') }]];
	assert.equal(runSync(...sh('cat <&3 >&4'), { stdio }).stdio, [undefined, '', '', undefined, 'A']);
	assert.is(files.read('log'), 'A\n');
});

test("'inherit' in an array reads ours, shows the output and captures it", async ({ run, script, has }) => {
	const parent = script(({ runSync, fixture, print }) => {
		const options = { stdin: ['inherit', ['b']], stdout: ['inherit', 'pipe'], stderr: ['pipe', 'inherit'] };
		const { stdout, stderr } = runSync(...fixture('cat', 'err:c'), options);
		print(` ${stdout} ${stderr}`);
	});
	has(await run(...parent, { input: 'a' }), { stdout: 'ab ab c', stderr: 'c' });
});

test('a file that cannot be opened fails the run by its path, and starts nothing', (context) => {
	const { runSync, requests } = watchApi(context);
	const file = context.path('absent/file');
	for (const option of ['stdin', 'stdout']) {
		const error = context.throws(() => runSync(...context.fixture(), { [option]: { file } }), file);
		context.has(error, { name: 'ProcessError', code: 'ENOENT' });
	}
	assert.equal(requests, []);
});

test('a target that cannot be written fails the run', ['linux'], ({ runSync, fixture, throws }) => {
	throws(() => runSync(...fixture('out:a'), { stdout: { file: '/dev/full' } }), { code: 'ENOSPC', stdout: 'a' });
});

test('a generator that throws fails the run with that cause', ({ runSync, fixture }) => {
	const cause = new Error('The generator broke.');
	function* broken(line) {
		if (line === 'b') throw cause;
		yield line;
	}
	for (const option of ['stdin', 'stdout']) {
		assert.is(runSync(...fixture('cat'), { input: 'a\nb', [option]: broken, reject: false }).cause, cause);
	}
});

async function* later() {
	yield 'a';
}

const refused = {
	'an async iterable': [[], () => ({ stdin: later() }), /stdin.*async iterable/],
	'an async generator': [[], () => ({ stdout: later }), /stdout.*async generator/],
	'an async final': [[], () => ({ stderr: { transform: upper, final: later } }), /stderr.*async generator/],
	'an Observable': [[], () => ({ stdin: { subscribe() {} } }), /stdin.*Observable/],
	"'overlapped'": [[], () => ({ stdout: 'overlapped' }), /stdout.*overlapped/],
	'an input pipe': [[], () => ({ stdio: [...standard, { value: 'pipe', input: true }] }), /stdio\[3\]/],
	'a web stream': [['global:WritableStream'], () => ({ stdout: new WritableStream() }), /stdout.*web stream/],
	'a TransformStream': [['global:TransformStream'], () => ({ stdout: new TransformStream() }), /TransformStream/],
	'a Node stream': [['nodeStreams'], async () => ({ stdin: await passThrough() }), /stdin.*Node\.js stream/],
	'a Duplex': [['nodeStreams'], async () => ({ stdout: { transform: await passThrough() } }), /stdout.*Duplex/],
	cancelSignal: [[], ({ abortController }) => ({ cancelSignal: abortController().signal }), /cancelSignal/],
	ipc: [[], () => ({ ipc: true }), /`ipc`/],
	ipcInput: [[], () => ({ ipcInput: 1 }), /ipcInput/],
	detached: [[], () => ({ detached: true }), /detached/],
	terminal: [[], () => ({ terminal: true }), /terminal/],
};

const passThrough = async () => new (await import('node:stream')).PassThrough();

for (const [name, [needs, create, message]] of Object.entries(refused)) {
	test(`${name} is refused by name`, needs, async (context) => {
		const { runSync, requests } = watchApi(context);
		const options = await create(context);
		const error = context.throws(() => runSync(...context.fixture(), options), { name: 'TypeError', message });
		assert.match(error.message, 'synchronous');
		assert.equal(requests, []);
	});
}

test('runs with input and a limit leave no descriptor open', ['linux', 'syncLimits'], async (context) => {
	const { runSync } = context;
	const input = 'a'.repeat(300_000);
	const runTwo = () => {
		assert.is(runSync('cat', { input, timeout: 600_000 }).stdout, input);
		runSync('true', { input, timeout: 600_000 });
	};
	assert.is(await countLeaked(context, runTwo), 0);
});
