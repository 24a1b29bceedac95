import { DOLLAR_QUOTE, interpretEscapes } from '../system/escapes.ts';
import { checkArithmetic, refuseOperator } from './foreign-syntax.ts';
import { MARK } from './placeholders.ts';
import type { Scanner } from './scanner.ts';
import type { Part, Word } from './tree.ts';

/** The characters that end an unquoted word. */
export const WORD_END = ' \t\n|&;<>()';

/** How the characters of one stretch of a word are read. */
interface Mode {
	/** The characters that end it. */
	readonly stops: string;
	/** In quoted text, the characters that a backslash escapes. Unquoted, it escapes all. */
	readonly escapable?: string;
	/** Double quotes are ordinary characters. */
	readonly isDocument?: boolean;
}

const PLAIN: Mode = { stops: WORD_END };
const DOUBLE_QUOTED: Mode = { stops: '"', escapable: '$`"\\' };
const DOCUMENT: Mode = { stops: '', escapable: '$`\\', isDocument: true };
const OPERAND: Mode = { stops: '}' };
const QUOTED_OPERAND: Mode = { stops: '}', escapable: '$`"\\}' };
const ARITHMETIC: Mode = { stops: '()', escapable: '$`\\' };
const OPERATORS = [':-', ':=', ':?', ':+', '-', '=', '?', '+', '##', '#', '%%', '%'];

/** Reads one word, which is empty if there is none. */
export const readWord = (scanner: Scanner): Word => readParts(scanner, PLAIN, []);

/** Reads the rest of the source as the body of a here-document. */
export const readDocument = (scanner: Scanner): Word => readParts(scanner, DOCUMENT, []);

/** Text in which only a template's values count. */
export function quotedParts(text: string, scanner: Scanner, parts: Part[] = []): Word {
	for (const [index, piece] of text.split(MARK).entries()) {
		if (index % 2 === 1) parts.push(valuePart(piece, scanner));
		else if (piece !== '' || text === '') addText(parts, piece, true);
	}
	return parts;
}

function valuePart(index: string, scanner: Scanner, mayBeInput = false): Part {
	const value = scanner.context.values[Number(index)] ?? scanner.fail('a script cannot hold a null byte');
	if (value.type === 'input' && !mayBeInput) scanner.fail('bytes or a stream can only follow `<`');
	return { type: 'value', value, placeholder: MARK + index + MARK };
}

/** Reads the placeholder that comes next. */
export function readValue(scanner: Scanner, mayBeInput = false): Part {
	const start = scanner.offset;
	const end = scanner.source.indexOf(MARK, start + 1);
	const part = valuePart(end === -1 ? 'none' : scanner.source.slice(start + 1, end), scanner, mayBeInput);
	scanner.offset = end + 1;
	return part;
}

function addText(parts: Part[], text: string, isQuoted: boolean): void {
	const last = parts.at(-1);
	if (last?.type === 'text' && last.isQuoted === isQuoted)
		parts[parts.length - 1] = { ...last, text: last.text + text };
	else parts.push({ type: 'text', text, isQuoted });
}

function readParts(scanner: Scanner, mode: Mode, parts: Part[]): Part[] {
	const isQuoted = mode.escapable !== undefined;
	for (let character = scanner.peek(); !mode.stops.includes(character); character = scanner.peek()) {
		if (character === MARK) {
			parts.push(readValue(scanner));
			continue;
		}
		scanner.offset++;
		if (character === '\\') readEscaped(scanner, mode, parts);
		else if (character === '$') readDollar(scanner, isQuoted, parts);
		else if (character === '`') parts.push(readBackquoted(scanner, mode));
		else if (character === '"' && !mode.isDocument) readDoubleQuoted(scanner, parts);
		else if (character === "'" && !isQuoted) quotedParts(readUntil(scanner, /[^']*/y, "'"), scanner, parts);
		else addText(parts, character, isQuoted);
	}
	return parts;
}

function readEscaped(scanner: Scanner, { escapable }: Mode, parts: Part[]): void {
	const character = scanner.source.charAt(scanner.offset);
	const isEscaped = character !== '' && character !== MARK && (escapable?.includes(character) ?? true);
	if (isEscaped) scanner.offset++;
	addText(parts, isEscaped ? character : '\\', true);
}

/** Takes the raw text up to a closing quote, and that quote. */
function readUntil(scanner: Scanner, run: RegExp, quote: string, hasEscapes = false): string {
	const { source, offset: start } = scanner;
	let end = start;
	for (;;) {
		run.lastIndex = end;
		end += run.exec(source)?.[0].length ?? 0;
		if (source[end] === quote) break;
		if (!hasEscapes || end >= source.length) scanner.fail(`this ${quote} is never closed`, start - 1);
		end += 2;
	}
	scanner.offset = end + 1;
	return source.slice(start, end);
}

function readDoubleQuoted(scanner: Scanner, parts: Part[]): void {
	const start = scanner.offset - 1;
	if (scanner.peek() === '"') addText(parts, '', true);
	readParts(scanner, DOUBLE_QUOTED, parts);
	if (!scanner.take('"')) scanner.fail('this " is never closed', start);
}

function readBackquoted(scanner: Scanner, { escapable, isDocument }: Mode): Part {
	const start = scanner.offset;
	const escaped = escapable === undefined || isDocument ? /\\(?:([$`\\])|\n)/g : /\\(?:([$`\\"])|\n)/g;
	const inner = scanner.excerpt(readUntil(scanner, /[^`\\]*/y, '`', true).replace(escaped, '$1'), start);
	const body = inner.nested(() => inner.context.parseList(inner));
	if (inner.peek() !== '') inner.fail('the command between backquotes cannot go on like this');
	return { type: 'command', body, isQuoted: escapable !== undefined };
}

function readDollar(scanner: Scanner, isQuoted: boolean, parts: Part[]): void {
	const start = scanner.offset - 1;
	if (scanner.take('((')) parts.push(scanner.nested(() => readArithmetic(scanner, isQuoted, start)));
	else if (scanner.take('(')) parts.push(scanner.nested(() => readSubstitution(scanner, isQuoted, start)));
	else if (scanner.take('{')) parts.push(scanner.nested(() => readBraced(scanner, isQuoted, start)));
	else if (scanner.sees('[')) scanner.refuse('arithmetic with `$[…]`', start, '`$((…))`');
	else if (!isQuoted && scanner.sees('"')) scanner.refuse('translation with `$"…"`', start);
	else if (!isQuoted && scanner.take("'")) {
		const pieces = readUntil(scanner, /[^'\\]*/y, "'", true).split(MARK);
		const cook = (piece: string): string => interpretEscapes(piece, DOLLAR_QUOTE).text.replace(/\0.*/s, '');
		quotedParts(pieces.map(cook).join(MARK), scanner, parts);
	} else {
		const name = /\d/.test(scanner.peek()) ? scanner.next() : readName(scanner);
		if (name === '') addText(parts, '$', isQuoted);
		else parts.push({ type: 'parameter', name, isQuoted });
	}
}

function readName(scanner: Scanner): string {
	if (/[@*#?$!-]/.test(scanner.peek())) return scanner.next();
	return scanner.takeWhile(/\d/.test(scanner.peek()) ? /\d/ : /\w/);
}

function readSubstitution(scanner: Scanner, isQuoted: boolean, start: number): Part {
	// A here-document from before the substitution starts after the line that the substitution ends on.
	const outer = scanner.documents;
	scanner.documents = [];
	const body = scanner.context.parseList(scanner);
	if (!scanner.take(')')) scanner.fail('this `$(` is never closed', start);
	scanner.documents = [...outer, ...scanner.documents];
	return { type: 'command', body, isQuoted };
}

function readArithmetic(scanner: Scanner, isQuoted: boolean, start: number): Part {
	const expression: Part[] = [];
	for (let open = 0; ; ) {
		readParts(scanner, ARITHMETIC, expression);
		if (open === 0 && scanner.take('))')) break;
		const parenthesis = scanner.next();
		open += parenthesis === '(' ? 1 : -1;
		if (parenthesis === '' || open < 0) scanner.fail('this `$((` is never closed. For a subshell, write `$( (`', start);
		addText(expression, parenthesis, true);
	}
	checkArithmetic(expression, scanner, start);
	return { type: 'arithmetic', expression, isQuoted };
}

function readBraced(scanner: Scanner, isQuoted: boolean, start: number): Part {
	const afterBrace = scanner.offset;
	if (scanner.take('#')) {
		const name = readName(scanner);
		if (name !== '' && scanner.take('}')) return { type: 'parameter', name, operator: 'length', isQuoted };
		scanner.offset = afterBrace;
	}
	const name = readName(scanner);
	if (name !== '' && scanner.take('}')) return { type: 'parameter', name, isQuoted };
	const operator = name === '' ? undefined : OPERATORS.find((each) => scanner.take(each));
	if (operator === undefined) return refuseOperator(scanner, name, start);
	// Quotes around the whole expansion do not quote a pattern.
	const word = readParts(scanner, isQuoted && !/[#%]/.test(operator) ? QUOTED_OPERAND : OPERAND, []);
	if (!scanner.take('}')) scanner.fail('this `${` is never closed', start);
	return { type: 'parameter', name, operator, word, isQuoted };
}
