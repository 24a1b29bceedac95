import { fromByte, joinBytes } from './text.ts';

const NAMED: Readonly<Record<string, string>> = {
	a: '\x07',
	b: '\b',
	e: '\x1b',
	E: '\x1b',
	f: '\f',
	n: '\n',
	r: '\r',
	t: '\t',
	v: '\v',
};

const sequences = (others: string): RegExp =>
	new RegExp(String.raw`\\(x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[abeEfnrtv\\]|${others})`, 'g');

/** The escapes of `echo -e`. */
export const ECHO = sequences('0[0-7]{0,3}|c');
/** Those of an argument of `printf %b`. */
export const PRINTF_ARGUMENT = sequences('0?[0-7]{1,3}|c');
/** Those of `printf`'s format. */
export const PRINTF_FORMAT = sequences('[0-7]{1,3}');
/** Those of `$'…'`. */
export const DOLLAR_QUOTE = sequences(`[0-7]{1,3}|c.|['"?]`);

/** The text with its backslash escapes replaced. `isStopped` says that `\c` cut it short. */
export function interpretEscapes(source: string, escapes: RegExp): { text: string; isStopped: boolean } {
	let text = '';
	for (const [index, piece] of source.split(escapes).entries()) {
		if (index % 2 === 1 && piece === 'c') return { text: joinBytes(text), isStopped: true };
		text += index % 2 === 0 ? piece : interpret(piece);
	}
	return { text: joinBytes(text), isStopped: false };
}

function interpret(sequence: string): string {
	if (/^\d/.test(sequence)) return fromByte(Number.parseInt(sequence, 8) & 0xff);
	if (sequence.length === 1) return NAMED[sequence] ?? sequence;
	if (sequence.startsWith('c')) return fromByte(sequence === 'c?' ? 0x7f : sequence.charCodeAt(1) & 0x1f);
	const code = Number.parseInt(sequence.slice(1), 16);
	return sequence.startsWith('x') ? fromByte(code) : String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
}
