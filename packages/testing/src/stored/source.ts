import { backend } from 'polyspawn';
import { readBytes } from '../files/entries.ts';

type ByteOrder = 'little' | 'big';

/** A text file as it was saved: with its BOM and its line ends, and with a way back to its encoding. */
export interface SavedText {
	readonly text: string;
	encode(text: string): Uint8Array;
}

/** A stored file's text, the same whether it was saved as UTF-8 or UTF-16, with a BOM or without, with LF or CRLF. */
export function readSource(file: string, label: string): string {
	return tidy(readSaved(file, label).text);
}

export function readSaved(file: string, label: string): SavedText {
	const { host } = backend;
	const bytes = readBytes(file);
	const order = byteOrderOf(bytes);
	if (order !== undefined && bytes.length % 2 === 1) throw new Error(`${label}: this UTF-16 file is cut short.`);
	const text = order === undefined ? host.decode(bytes, 'utf8') : host.decode(inOrder(bytes, order), 'utf16le');

	// Guessing a code page would silently change what the file expects.
	const damage = order === undefined && !isSame(host.encode(text), bytes) ? '\uFFFD' : '\0';
	if (text.includes(damage)) {
		const where = `${label}:${positionOf(tidy(text), tidy(text).indexOf(damage))}`;
		throw new Error(`${where}: the file is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
	}
	return { text, encode: (changed) => (order === undefined ? host.encode(changed) : inOrder(toUtf16(changed), order)) };
}

/** The lines of a saved text, each with its line end. Together they are that text. */
export function splitLines(text: string): string[] {
	return text.match(/[^\r\n]*(?:\r*\n|\r)|[^\r\n]+/g) ?? [];
}

function tidy(text: string): string {
	return text.replace(/^\uFEFF+/, '').replace(/\r*\n|\r/g, '\n');
}

/** Without a BOM, UTF-16 shows in the zero byte of its first character, which in all our formats is ASCII. */
function byteOrderOf([first, second]: Uint8Array): ByteOrder | undefined {
	if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'little';
	return (first === 0xfe && second === 0xff) || first === 0 ? 'big' : undefined;
}

/** From little-endian to `order`, or back. */
function inOrder(bytes: Uint8Array, order: ByteOrder): Uint8Array {
	return order === 'big' ? Uint8Array.from(bytes, (_, index) => bytes[index ^ 1] as number) : bytes;
}

function toUtf16(text: string): Uint8Array {
	return Uint8Array.from({ length: text.length * 2 }, (_, index) => text.charCodeAt(index >> 1) >> (8 * (index & 1)));
}

export function isSame(left: Uint8Array, right: Uint8Array): boolean {
	return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

/** An offset as `line:column`. */
export function positionOf(text: string, offset: number): string {
	const lines = text.slice(0, offset).split('\n');
	return `${lines.length}:${(lines.at(-1) as string).length + 1}`;
}
