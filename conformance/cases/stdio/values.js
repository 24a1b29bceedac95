import { assert, test } from '#harness';

const fileUrl = (path) => new URL(`file:///${encodeURI(path.replaceAll('\\', '/').replace(/^\//, ''))}`);

async function* slowly(...chunks) {
	for (const chunk of chunks) yield await chunk;
}

const sources = {
	'an Uint8Array': ({ bytes }) => bytes('aéb'),
	'an array of text and bytes': ({ bytes }) => [['a', bytes('é'), '', 'b']],
	'a Set': () => new Set(['a', 'é', 'b']),
	'an async iterable': ({ bytes }) => slowly('a', bytes('é'), 'b'),
	'{file}': ({ files }) => ({ file: files.write('input', 'aéb') }),
	'several values, in their order': ({ files, bytes }) => [['a'], { file: files.write('input', 'é') }, bytes('b')],
	"a value beside 'pipe'": () => ['pipe', ['aéb']],
};

for (const [name, create] of Object.entries(sources)) {
	test(`stdin takes ${name}`, async (context) => {
		const { run, fixture } = context;
		assert.is((await run(...fixture('cat', 'out:.'), { stdin: create(context) })).stdout, 'aéb.');
	});
}

test('stdin, input and inputFile add up', async ({ run, fixture, files }) => {
	const options = { stdin: [['a']], input: 'b', inputFile: files.write('input', 'c') };
	assert.is((await run(...fixture('cat'), options)).stdout, 'abc');
});

test('stdin stays open until the last of its live sources ends', async ({ run, fixture, delay }) => {
	const { stdout } = await run(...fixture('cat'), { stdin: [slowly('a'), slowly(delay(30).then(() => 'b'))] });
	assert.is(stdout, 'ab');
});

test('a file URL is a source and a target', ['global:URL'], async ({ run, fixture, files, path }) => {
	await run(...fixture('cat'), { stdin: fileUrl(files.write('in é', 'text')), stdout: fileUrl(path('out é')) });
	assert.is(files.read('out é'), 'text');
});

test("'overlapped' is a pipe", async ({ run, fixture, has }) => {
	has(await run(...fixture('cat', 'err:b'), { stdio: 'overlapped', input: 'a' }), { stdout: 'a', stderr: 'b' });
});

test('{file} replaces the file with the exact output, which is also captured', async ({ run, fixture, files }) => {
	const { stdout } = await run(...fixture('out:new\n'), { stdout: { file: files.write('log', 'the old text') } });
	assert.equal([files.read('log'), stdout], ['new\n', 'new']);
});

test('{file, append} adds to the file, or creates it', async ({ run, fixture, files, path }) => {
	for (const word of ['a', 'b']) await run(...fixture(`err:${word}`), { stderr: { file: path('log'), append: true } });
	assert.is(files.read('log'), 'ab');
});

test('a file is complete when the run settles, even a failed one', async ({ run, fixture, files, path, rejects }) => {
	await rejects(run(...fixture('fill:1000000', 'exit:2'), { stdout: { file: path('log') }, buffer: false }));
	assert.is(files.readBytes('log').length, 1_000_000);
});

test('a large binary file goes through unchanged', async ({ run, fixture, files, path }) => {
	const content = Uint8Array.from({ length: 300_000 }, (_, index) => index % 251);
	await run(...fixture('cat'), { stdin: { file: files.write('in', content) }, stdout: { file: path('out') } });
	const copy = files.readBytes('out');
	assert.ok(copy.length === content.length && copy.every((byte, index) => byte === content[index]));
});

test('an output goes to every target in its array', async ({ run, fixture, files, path }) => {
	const { stdout } = await run(...fixture('out:a'), { stdout: [{ file: path('1') }, 'pipe', { file: path('2') }] });
	assert.equal([stdout, files.read('1'), files.read('2')], ['a', 'a', 'a']);
});

test('both outputs share one file, however its path is spelled', async ({ run, fixture, files, path }) => {
	const options = { stdout: { file: path('log') }, stderr: { file: path('./log') } };
	await run(...fixture('out:aaa', 'err:bb', 'out:c'), options);
	assert.is([...files.read('log')].sort().join(''), 'aaabbc');
});

const alternating = Array.from({ length: 100 }, (_, index) => `${index % 2 ? 'err' : 'out'}:${index},`);
const inOrder = alternating.map((step) => step.slice(4)).join('');

test("stderr: 'stdout' keeps the exact order of writes", async ({ run, fixture, has }) => {
	const subprocess = run(...fixture(...alternating), { stderr: 'stdout', all: true });
	assert.is(subprocess.stderr, null);
	has(await subprocess, { stdout: inOrder, stderr: undefined, all: inOrder });
});

test("stderr: 'stdout' follows stdout into a file or a pipe", async ({ run, fixture, files, path }) => {
	await run(...fixture(...alternating), { stderr: 'stdout', stdout: { file: path('log') } });
	assert.is(files.read('log'), inOrder);
	assert.is((await run(...fixture(...alternating), { stderr: 'stdout' }).pipe(...fixture('cat'))).stdout, inOrder);
});

test("stderr: 'stdout' changes no pid, status or spawn error", ['posix'], async ({ run, fixture, rejects, has }) => {
	const subprocess = run(...fixture('pid', 'exit:7'), { stderr: 'stdout', reject: false });
	has(await subprocess, { stdout: String(subprocess.pid), exitCode: 7 });
	await rejects(run('polyspawn-absent', { stderr: 'stdout' }), { code: 'ENOENT', exitCode: undefined });
});

test("'inherit' in an array shows the output, captures it, and leaves ours open", async ({ run, script, has }) => {
	const parent = script(async ({ run, fixture, print }) => {
		const options = { stdin: ['inherit', 'pipe'], stdout: ['inherit', 'pipe'], stderr: ['pipe', 'inherit'] };
		const { stdout, stderr } = await run(...fixture('cat', 'err:b'), options);
		await run(...fixture('out:c'), { stdout: [2, 'pipe'] });
		await run(...fixture('err:d'), { stdout: 'inherit', stderr: 'stdout' });
		print(` ${stdout} ${stderr}`);
	});
	has(await run(...parent, { input: 'a' }), { stdout: 'ad a b', stderr: 'bc' });
});

test('an integer is a descriptor of this process', ['sharedDescriptors'], async ({ run, script, has }) => {
	const parent = script(({ run, fixture }) => run(...fixture('cat', 'err:b'), { stdin: 0, stdout: 2, stderr: 1 }));
	has(await run(...parent, { input: 'a' }), { stdout: 'b', stderr: 'a' });
});

const extra = ['extraDescriptors', 'posix'];
const standard = ['pipe', 'pipe', 'pipe'];

test('descriptors 3 and up are outputs unless told otherwise', extra, async ({ run, sh, files, path }) => {
	const stdio = [...standard, 'pipe', 'ignore', { file: path('log') }];
	const result = await run(...sh('echo three >&3; echo five >&5'), { stdio });
	assert.equal(result.stdio, [undefined, '', '', 'three', undefined, 'five']);
	assert.is(files.read('log'), 'five\n');
});

test('descriptors 3 and up take every kind of input', extra, async ({ run, sh, files, bytes }) => {
	const file = { value: { file: files.write('input', 'c') }, input: true };
	const subprocess = run(...sh('cat <&3; cat <&4; cat <&5; cat <&6'), {
		stdio: [...standard, bytes('a'), slowly('b'), file, { value: 'pipe', input: true }],
	});
	subprocess.stdio[6].end('d');
	assert.equal((await subprocess).stdio, [undefined, 'abcd', '', undefined, undefined, undefined, undefined]);
});

test('descriptors 3 and up carry more than a pipe holds', extra, async ({ run, sh }) => {
	const { stdio } = await run(...sh('cat <&3 >&4'), { stdio: [...standard, [['x'.repeat(1_000_000)]], 'pipe'] });
	assert.is(stdio[4].length, 1_000_000);
});

test('an error shows the output of descriptor 3', extra, async ({ run, sh, rejects }) => {
	await rejects(run(...sh('echo $((6 * 7)) >&3; exit 1'), { stdio: [...standard, 'pipe'] }), /\n42$/);
});
