import { assert, test } from '#harness';

const fromHex = (hex) => Uint8Array.from(hex.match(/../g), (pair) => Number.parseInt(pair, 16));

test('latin1 maps every byte to the same code point', ({ host }) => {
	const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
	assert.is(host.decode(bytes, 'latin1'), String.fromCharCode(...bytes));
});

test('UTF-8 has no encoded surrogates, and nothing above U+10FFFF', ({ host }) => {
	assert.is(host.decode(fromHex('eda080f4908080'), 'utf8'), '\uFFFD'.repeat(7));
});

const samples = [
	['gb18030', '61d6d0a2e39439fc36', 'a中€😀'],
	['big5', 'a4a461b35c', '中a許'],
	['euc-kr', 'c7d161b1db', '한a글'],
	['shift_jis', '955cb161', '表ｱa'],
	['euc-jp', 'c6fc8eb161', '日ｱa'],
	['iso-2022-jp', '611b2442467c4b5c1b284262', 'a日本b'],
	['utf-16be', '0061d83dde00', 'a😀'],
];

for (const [label, hex, expected] of samples) {
	test(`${label} is decoded alike wherever it is split`, [`encoding:${label}`], ({ host }) => {
		const bytes = fromHex(hex);
		const decode = (chunks) => {
			const decoder = host.createDecoder(label);
			return chunks.map((chunk) => decoder.write(chunk)).join('') + decoder.end();
		};
		for (let cut = 0; cut <= bytes.length; cut++) {
			assert.is(decode([bytes.subarray(0, cut), bytes.subarray(cut)]), expected, `Split at byte ${cut}.`);
		}
		assert.is(decode(Array.from(bytes, (byte) => Uint8Array.of(byte))), expected);
	});
}
