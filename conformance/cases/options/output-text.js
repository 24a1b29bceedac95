import { assert, test } from '#harness';

const encodings = [
	['utf8', 'c3a9f09f9880', 'é😀'],
	['utf16le', 'e9003dd800de', 'é😀'],
	['latin1', '41ace9ff', 'A¬éÿ'],
	['ascii', '4142', 'AB'],
	['hex', '00fbff', '00fbff'],
	['base64', 'fbff', '+/8='],
	['base64url', 'fbff', '-_8'],
];

for (const [encoding, hex, expected] of encodings) {
	test(`encoding: '${encoding}'`, async ({ run, fixture }) => {
		assert.is((await run(...fixture(`hex:${hex}`), { encoding })).stdout, expected);
	});
}

test("encoding: 'buffer' gives the exact bytes in a plain Uint8Array", async ({ run, fixture }) => {
	const { stdout, stderr } = await run(...fixture('hex:00ff80'), { encoding: 'buffer' });
	assert.equal([stdout, stderr], [new Uint8Array([0, 255, 128]), new Uint8Array()]);
});

test('bytes that are not UTF-8 become U+FFFD', async ({ run, fixture }) => {
	assert.is((await run(...fixture('hex:61ff62e282'))).stdout, 'a\uFFFDb\uFFFD');
});

test('one final newline is stripped, LF or CRLF', async ({ run, fixture, has }) => {
	has(await run(...fixture('out:a\n\n', 'err:b\r\n')), { stdout: 'a\n', stderr: 'b' });
});

test('stripFinalNewline: false keeps it', async ({ run, fixture }) => {
	assert.is((await run(...fixture('out:a\r\n'), { stripFinalNewline: false })).stdout, 'a\r\n');
});

test('lines splits on LF and CRLF, and keeps empty lines', async ({ run, fixture, has }) => {
	has(await run(...fixture('out:a\n\nb\r\nc\n'), { lines: true }), { stdout: ['a', '', 'b', 'c'], stderr: [] });
});

test('lines keep their newlines with stripFinalNewline: false', async ({ run, fixture }) => {
	const { stdout } = await run(...fixture('out:a\r\nb\nc'), { lines: true, stripFinalNewline: false });
	assert.equal(stdout, ['a\r\n', 'b\n', 'c']);
});

test('a synchronous run decodes and splits alike', ['sync'], ({ runSync, fixture }) => {
	assert.equal(runSync(...fixture('out:é\r\nb\n'), { lines: true }).stdout, ['é', 'b']);
	assert.equal(runSync(...fixture('hex:00ff'), { encoding: 'buffer' }).stdout, new Uint8Array([0, 255]));
});
