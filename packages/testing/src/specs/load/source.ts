import { backend } from 'polyspawn';
import { readBytes } from '../../files/entries.ts';

/** A stored file's text, the same whether it was saved as UTF-8 or UTF-16, with a BOM or without, with LF or CRLF. */
export function readSource(file: string, label: string): string {
	const bytes = readBytes(file);
	const order = byteOrderOf(bytes);
	if (order !== undefined && bytes.length % 2 === 1) throw new Error(`${label}: this UTF-16 file is cut short.`);
	const littleEndian = order === 'big' ? Uint8Array.from(bytes, (_, index) => bytes[index ^ 1] as number) : bytes;
	const text = backend.host.decode(littleEndian, order === undefined ? 'utf8' : 'utf16le');
	const clean = text.replace(/^\uFEFF+/, '').replace(/\r*\n|\r/g, '\n');

	// Guessing a code page would silently change what the spec expects.
	const damage = order === undefined && !isSame(backend.host.encode(text), bytes) ? '\uFFFD' : '\0';
	if (clean.includes(damage)) {
		const where = `${label}:${positionOf(clean, clean.indexOf(damage))}`;
		throw new Error(`${where}: the file is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
	}
	return clean;
}

/** Without a BOM, UTF-16 shows in the zero byte of its first character, which in JSON and in code is ASCII. */
function byteOrderOf([first, second]: Uint8Array): 'little' | 'big' | undefined {
	if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'little';
	return (first === 0xfe && second === 0xff) || first === 0 ? 'big' : undefined;
}

function isSame(left: Uint8Array, right: Uint8Array): boolean {
	return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

/** An offset as `line:column`. */
export function positionOf(text: string, offset: number): string {
	const lines = text.slice(0, offset).split('\n');
	return `${lines.length}:${(lines.at(-1) as string).length + 1}`;
}
