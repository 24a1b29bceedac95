import { assert, test } from '#harness';
import { expect, readAll, sizeOf, start } from './_direct.js';

test("pid is this process's own", async ({ run, script }) => {
	const subprocess = run(...script(({ host, print }) => print(host.pid)));
	assert.is((await subprocess).stdout, String(subprocess.pid));
});

test('getEnv gives a variable, or undefined', ({ host }) => {
	assert.equal([host.getEnv('NO_COLOR'), host.getEnv('POLYSPAWN_NOT_SET')], ['1', undefined]);
});

test('encode gives UTF-8, and replaces a lone surrogate', ({ host }) => {
	assert.equal([...host.encode('é😀\uD800')], [0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80, 0xef, 0xbf, 0xbd]);
});

test('decode knows the basic encodings, and reads only the view', ({ host }) => {
	const view = new Uint8Array([1, 0xc3, 0xa9, 1]).subarray(1, 3);
	const decoded = ['utf8', 'utf16le', 'latin1', 'hex', 'base64'].map((encoding) => host.decode(view, encoding));
	assert.equal(decoded, ['é', '\uA9C3', 'Ã©', 'c3a9', 'w6k=']);
});

test('decode keeps a BOM, and replaces bad bytes', ({ host }) => {
	assert.is(
		host.decode(new Uint8Array([0xef, 0xbb, 0xbf, 0x61, 0xff, 0xc0, 0xaf]), 'utf8'),
		'\uFEFFa\uFFFD\uFFFD\uFFFD',
	);
});

test('kill signals a process by its pid, and says when there is none', async ({ host, backend, fixture }) => {
	const { handle } = start(backend, fixture('hang'));
	assert.is(host.kill(handle.pid, 0), true);
	assert.is(host.kill(handle.pid, 9), true);
	assert.is.not((await handle.exited).code, 0);
	assert.is(host.kill(handle.pid, 0), false);
});

test('files.stat tells folders, files and nothing apart', ({ host, folder, files, path, has }) => {
	has(host.files.stat(folder), { isDirectory: true, isExecutable: false });
	has(host.files.stat(files.write('file')), { isDirectory: false });
	assert.is(host.files.stat(path('absent')), undefined);
	assert.is(host.files.stat(path('file/below')), undefined);
});

test('files.stat says whether a file may be executed', ['posix'], async ({ host, files }) => {
	assert.is(host.files.stat(files.write('data')).isExecutable, false);
	assert.is(host.files.stat(await files.writeExecutable('tool', '')).isExecutable, true);
});

test('files.list gives the names in a folder', ({ host, folder, files }) => {
	files.write('a');
	files.write('é b');
	assert.equal([...host.files.list(folder)].sort(), ['a', 'é b']);
});

test('files.write replaces or appends, and files.read takes a limit', ({ host, files, bytes, text }) => {
	const file = files.write('file', 'a longer text');
	host.files.write(file, bytes('ab'));
	host.files.write(file, bytes('cd'), true);
	assert.equal([text(host.files.read(file)), text(host.files.read(file, 3))], ['abcd', 'abc']);
});

test('files.stat follows links, and files.list includes them and dot files', ['posix'], async (context) => {
	const { host, run, sh, folder, path } = context;
	await run(...sh('ln -s /bin/sh program; ln -s . folder; ln -s absent broken; : >.hidden'), { cwd: folder });
	const seen = [host.files.stat(path('program'))?.isExecutable, host.files.stat(path('folder'))?.isDirectory];
	expect(
		[...seen, host.files.stat(path('broken'))],
		[true, true, undefined],
		'files.stat() looked at the link itself.',
	);
	expect([...host.files.list(folder)].sort(), ['.hidden', 'broken', 'folder', 'program'], 'files.list() is not all.');
});

test('a large view is written to a file and read back whole', async ({ host, path }) => {
	const view = new Uint8Array(300_002).fill(255, 1, -1).subarray(1, -1);
	host.files.write(path('written'), view);
	const sink = host.files.openSink(path('streamed'));
	await sink.write(view);
	await sink.end();
	for (const name of ['written', 'streamed']) {
		const source = host.files.openSource(path(name));
		const whole = host.files.read(path(name));
		const seen = [whole.length, whole.every((byte) => byte === 255), sizeOf(await readAll(source))];
		expect(seen, [300_000, true, 300_000], `The ${name} file was cut short, taken for text, or got the whole buffer.`);
		await source.close();
	}
});

test('files.read works where the size is claimed to be 0', ['linux'], ({ host, text }) => {
	assert.match(text(host.files.read(`/proc/${host.pid}/stat`)), new RegExp(`^${host.pid} `));
});

test('a file that cannot be opened throws at once, with its code', ({ host, path, throws }) => {
	for (const method of ['read', 'list', 'openSource', 'openSink']) {
		throws(() => host.files[method](path('absent/file')), { code: 'ENOENT' });
	}
});

test('files.openSink empties or appends, and files.openSource reads it back', async ({ host, files, bytes, text }) => {
	const file = files.write('file', 'a longer text');
	for (const [piece, append] of [
		['ab', false],
		['cd', true],
	]) {
		const sink = host.files.openSink(file, append);
		await sink.write(bytes(piece));
		await sink.end();
	}
	const source = host.files.openSource(file);
	assert.is(text(await readAll(source)), 'abcd');
	await source.close();
});

test('cpuCount is a whole number above 0', ['host:cpuCount'], ({ host }) => {
	assert.ok(Number.isInteger(host.cpuCount()) && host.cpuCount() > 0);
});

test('isTerminal is false for a file', ['host:isTerminal'], ({ host }) => {
	assert.is(host.isTerminal(1), false);
});

test('onExit calls its listener at the end, unless it was undone', ['host:onExit'], async ({ run, script }) => {
	const parent = script(({ host, print }) => {
		host.onExit(() => print('undone'))();
		host.onExit(() => print('called'));
	});
	assert.is((await run(...parent)).stdout, 'called');
});

test('parentPort is undefined in a process that has no channel', ['host:parentPort'], ({ host }) => {
	assert.is(host.parentPort(), undefined);
});

test('encode and decode take a large text', ({ host }) => {
	const bytes = host.encode('a'.repeat(1_200_000));
	const lengths = { utf8: 1_200_000, utf16le: 600_000, latin1: 1_200_000, hex: 2_400_000, base64: 1_600_000 };
	for (const [encoding, length] of Object.entries(lengths)) {
		let seen;
		try {
			seen = host.decode(bytes, encoding).length;
		} catch (error) {
			seen = String(error);
		}
		expect(seen, length, `decode() fails on much ${encoding}. Are the bytes spread into a call's arguments?`);
	}
});

test('a new file has the mode that a shell would give it', ['posix'], async ({ host, run, sh, path, folder }) => {
	host.files.write(path('written'), new Uint8Array());
	await host.files.openSink(path('opened')).end();
	const source = ': >plain; for name in plain written opened; do ls -l $name | cut -c 1-10; done';
	const [plain, ...modes] = (await run(...sh(source), { cwd: folder, lines: true })).stdout;
	expect(modes, [plain, plain], 'Create files with the mode 0o666, and leave the rest to the umask.');
});
