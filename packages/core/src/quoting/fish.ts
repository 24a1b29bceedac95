import { type Cursor, type QuoteMark, VALUE } from './cursor.ts';
import { COMMENT, ESCAPE, SUBSCRIPT, USER_NAME } from './hazards.ts';

/** Reads a line for fish, or the commands in a substitution. fish never evaluates a word twice. */
export function readFish(cursor: Cursor, isNested = false): void {
	let openBrackets = 0;
	while (cursor.next && !(isNested && cursor.next === ')')) {
		const { next } = cursor;
		if (next === VALUE) readValue(cursor);
		else if (next === '\\') readEscape(cursor);
		else if (next === "'" || next === '"') readQuotes(cursor, next);
		else if (next === '$') readVariable(cursor, '');
		else if (next === '(') readSubstitution(cursor, '');
		else if (cursor.sees(/(?<=^|(?<!\\)[ \t\r\n;|(])#/y)) readComment(cursor, isNested, openBrackets > 0);
		else {
			if (next === ')') cursor.doubt('an unmatched ")"');
			if (cursor.sees(/(?<=[\s;|(&<>])#/y)) cursor.doubt('a "#" that may start a comment');
			if (next === '[' || next === '{') openBrackets++;
			if ((next === ']' || next === '}') && openBrackets > 0) openBrackets--;
			cursor.step();
		}
	}
}

function readValue(cursor: Cursor): void {
	// `\x4` and `%sel` would take in the letters after them.
	const couldJoin = cursor.sees(/(?<=\\\w+|%\w*)/y);
	const place = cursor.within(cursor.sees(/(?<=(?:^|[\s<>])~[\w.-]*)/y) ? USER_NAME : undefined, () => cursor.step());
	if (place && couldJoin) place.mustBeQuoted = true;
}

function readEscape(cursor: Cursor): void {
	if (cursor.sees(/\\c[^a-zA-Z]/y)) cursor.doubt('an unfinished \\c');
	cursor.stepOverEscape();
}

function readQuotes(cursor: Cursor, mark: QuoteMark): void {
	cursor.step();
	while (cursor.next && cursor.next !== mark) {
		if (cursor.next === '\\') cursor.stepOverEscape(mark);
		else if (cursor.next === '$' && mark === '"') readVariable(cursor, mark);
		else cursor.step(mark);
	}
	cursor.step();
}

function readVariable(cursor: Cursor, quote: QuoteMark): void {
	cursor.take(/\$+/y);
	if (cursor.next === '(') readSubstitution(cursor, quote);
	else if (cursor.take(/[\w\u00a1-\uffff]+/y)) readSubscripts(cursor, quote);
	else if (cursor.next === VALUE) cursor.step(quote)?.hazards.push(ESCAPE);
}

function readSubstitution(cursor: Cursor, quote: QuoteMark): void {
	cursor.step();
	readFish(cursor, true);
	cursor.step();
	if (!quote) readSubscripts(cursor, quote);
}

function readSubscripts(cursor: Cursor, quote: QuoteMark): void {
	while (cursor.next === '[') {
		if (!cursor.sees(/\[(?:[\w $.\0-]|\([\w $.+\0-]*\))*\]/y)) {
			cursor.doubt('a complex subscript');
			return;
		}
		cursor.within(SUBSCRIPT, () => cursor.stepUntil(/\]/y, quote));
		cursor.step();
	}
}

function readComment(cursor: Cursor, isNested: boolean, isInBrackets: boolean): void {
	const text = cursor.within(COMMENT, () => cursor.stepUntil(/\n/y));
	// fish finds the end of a substitution in a pass of its own, which has not always known of comments.
	if (isInBrackets || (isNested && /['"()\\]/.test(text))) cursor.doubt('a comment in brackets');
}
