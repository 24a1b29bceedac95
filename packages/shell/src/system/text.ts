// A shell's strings are bytes. Here a byte that is not UTF-8 is kept as a lone surrogate, U+DC80 to U+DCFF, so that it
// can pass through a variable and be written again.
import { concatenate } from '../core.ts';
import { host } from './host.ts';

const RAW_BYTE = /([\udc80-\udcff])/u;
const CHARACTER =
	/(?:[^\x80-\xff]|[\xc2-\xdf][\x80-\xbf]|\xe0[\xa0-\xbf][\x80-\xbf]|\xed[\x80-\x9f][\x80-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]{2}|\xf0[\x90-\xbf][\x80-\xbf]{2}|[\xf1-\xf3][\x80-\xbf]{3}|\xf4[\x80-\x8f][\x80-\xbf]{2}){1,4096}|([\x80-\xff])/g;

/** The character that stands for one byte. */
export const fromByte = (byte: number): string => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);

/** Whether text holds a byte that is not UTF-8. */
export const hasRawBytes = (text: string): boolean => RAW_BYTE.test(text);

/** Text as bytes. */
export function encode(text: string): Uint8Array {
	if (!RAW_BYTE.test(text)) return host.encode(text);
	const toBytes = (piece: string, index: number): Uint8Array =>
		index % 2 === 0 ? host.encode(piece) : Uint8Array.of(piece.charCodeAt(0) - 0xdc00);
	return concatenate(text.split(RAW_BYTE).map(toBytes));
}

/** Bytes as text. */
export function decode(bytes: Uint8Array): string {
	const text = host.decode(bytes, 'utf8');
	if (!text.includes('\ufffd')) return text;
	return host
		.decode(bytes, 'latin1')
		.replace(CHARACTER, (run: string, stray: string | undefined, offset: number) =>
			stray ? fromByte(stray.charCodeAt(0)) : host.decode(bytes.subarray(offset, offset + run.length), 'utf8'),
		);
}

/** The text with separate bytes joined where they make a character. */
export const joinBytes = (text: string): string => (RAW_BYTE.test(text) ? decode(encode(text)) : text);

/** A script with one kind of line break and no byte order mark. */
export const normalizeScript = (text: string): string => text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');

/** A file that has only CR between its lines would be one line, and after `#!` one comment. */
const normalizeFile = (text: string): string =>
	normalizeScript(text.includes('\n') ? text : text.replaceAll('\r', '\n'));

/** The script in a file, however an editor saved it. */
export function decodeScript(bytes: Uint8Array): string {
	const [first, second] = bytes;
	const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
	const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== undefined && second !== 0);
	if (!isLittleEndian && !isBigEndian) return normalizeFile(decode(bytes));
	const units = isBigEndian ? Uint8Array.from(bytes, (_, index) => bytes[index ^ 1] ?? 0) : bytes;
	return normalizeFile(host.decode(units, 'utf16le'));
}

/** Text as one word of a script. */
export const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The same, with no quotes where none are needed. */
export const quoteIfNeeded = (text: string): string => (/^[\w./:=@%+,-]+$/.test(text) ? text : quote(text));
