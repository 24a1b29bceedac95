import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Command } from '../src/command/command.ts';
import { Capture } from '../src/pumps/capture.ts';
import { capturedValue } from '../src/result/values.ts';
import type { DescriptorPlan } from '../src/stdio/plan.ts';
import { concatenate, toBytes } from '../src/text/bytes.ts';
import { createDecoder } from '../src/text/encoding.ts';
import { LineSplitter } from '../src/text/lines.ts';
import { check, chunkSizes, cut, host, textOf } from './properties.ts';

const lineText = textOf('ab\r\n\0é😀');
const delimiters = fc.option(fc.constantFrom('\0', '\r', '\n', '\r\n', 'aa', 'aba', '😀'), { nil: undefined });

/** Whole characters, mixed with bytes that start or continue one. */
const nearlyText = (encoding: BufferEncoding): fc.Arbitrary<Uint8Array> => {
	const character = fc.constantFrom(...'a\r\né€😀\ufeff\ufffd').map((text) => [...Buffer.from(text, encoding)]);
	const stray = fc.constantFrom(0x80, 0xa0, 0xbf, 0xc0, 0xc3, 0xd8, 0xdc, 0xe0, 0xed, 0xf0, 0xf4, 0xff);
	return fc.array(fc.oneof(character, stray)).map((parts) => Uint8Array.from(parts.flat()));
};

function split(chunks: string[], delimiter: string | undefined, keepEndings: boolean): string[] {
	const splitter = new LineSplitter(delimiter, keepEndings);
	return [...chunks.flatMap((chunk) => splitter.write(chunk)), ...splitter.end()];
}

function splitAtOnce(text: string, delimiter: string | undefined): string[] {
	const lines = text.split(delimiter ?? /\r?\n/);
	return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** Captures chunks as a run does, up to the first that does not fit. */
function capture(chunks: Uint8Array[], plan: Partial<DescriptorPlan>, limit = Infinity, delimiter?: string) {
	const kept = new Capture({ encoding: 'utf8', delimiter, ...plan } as DescriptorPlan, limit, host);
	const fits = chunks.every((chunk) => kept.write(chunk)) && kept.end();
	const command = { settings: { delimiter }, backend: { host } } as Command;
	return { fits, value: capturedValue([kept], command), pieces: kept.pieces };
}

test('lines do not depend on the chunks', () => {
	check(
		fc.property(lineText, delimiters, chunkSizes, (text, delimiter, sizes) => {
			assert.equal(split(cut(text, sizes), delimiter, false), splitAtOnce(text, delimiter));
		}),
	);
});

test('lines that keep their endings add up to the text', () => {
	check(
		fc.property(lineText, delimiters, chunkSizes, (text, delimiter, sizes) => {
			const lines = split(cut(text, sizes), delimiter, true);
			assert.equal([lines.join(''), lines.length], [text, splitAtOnce(text, delimiter).length]);
		}),
	);
});

for (const encoding of ['utf8', 'utf16le'] as const) {
	test(`decoding ${encoding} does not depend on the chunks, even when it is broken`, () => {
		check(
			fc.property(nearlyText(encoding), chunkSizes, (bytes, sizes) => {
				const decoder = createDecoder(encoding, host);
				const texts = cut(bytes, sizes).map((chunk) => decoder.write(chunk));
				assert.is(texts.join('') + decoder.end(), Buffer.from(bytes).toString(encoding));
			}),
		);
	});
}

test('captured output is the whole, decoded at once, less one final newline', () => {
	const encodings = fc.constantFrom('utf8', 'utf16le', 'latin1', 'hex', 'base64', 'base64url');
	check(
		fc.property(nearlyText('utf8'), encodings, chunkSizes, (bytes, encoding, sizes) => {
			const { value } = capture(cut(bytes, sizes), { encoding, stripFinalNewline: true });
			assert.is(value, host.decode(bytes, encoding as 'utf8').replace(/\r?\n$/, ''));
		}),
	);
});

test('what is replayed to a late reader is the exact bytes', () => {
	check(
		fc.property(nearlyText('utf8'), chunkSizes, (bytes, sizes) => {
			const { pieces } = capture(cut(bytes, sizes), {});
			assert.equal(concatenate(pieces.map(({ chunk }) => toBytes(chunk, host, 'stdout'))), bytes);
		}),
	);
});

test('maxBuffer keeps exactly the first characters', () => {
	check(
		fc.property(lineText, fc.nat(16), chunkSizes, (text, limit, sizes) => {
			const { fits, value } = capture(cut(host.encode(text), sizes), {}, limit);
			assert.equal([fits, value], [text.length <= limit, text.slice(0, limit)]);
		}),
	);
});

test('maxBuffer keeps exactly the first lines', () => {
	check(
		fc.property(lineText, delimiters, fc.nat(4), chunkSizes, (text, delimiter, limit, sizes) => {
			const plan = { lines: true, stripFinalNewline: true };
			const { fits, value } = capture(cut(host.encode(text), sizes), plan, limit, delimiter);
			const lines = splitAtOnce(text, delimiter);
			assert.equal([fits, value], [lines.length <= limit, lines.slice(0, limit)]);
		}),
	);
});

test.run();
