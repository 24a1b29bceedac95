import { type Cursor, type QuoteMark, VALUE } from './cursor.ts';
import { BACKTICKS, COMMENT, ESCAPE, HERE_DOCUMENT, SUBSCRIPT, USER_NAME } from './hazards.ts';

/** Reads a line for csh or tcsh, whose quotes do not nest. */
export function readCsh(cursor: Cursor): void {
	while (cursor.next) {
		const { next } = cursor;
		if (next === '\\') cursor.stepOverEscape();
		else if (next === "'" || next === '"') readQuotes(cursor, next);
		// Even in the middle of a word.
		else if (next === '#') readComment(cursor);
		else if (cursor.sees(/<</y)) cursor.within(HERE_DOCUMENT, () => cursor.stepUntil(/$/y));
		else if (cursor.sees(/(?<=(?:^|[\s<>=])~[\w.-]*)\0/y)) cursor.within(USER_NAME, () => cursor.step());
		else readSubstitutable(cursor, '');
	}
}

function readQuotes(cursor: Cursor, mark: QuoteMark): void {
	cursor.step();
	while (cursor.next && cursor.next !== mark) {
		if (cursor.next === '\n') cursor.doubt('a line break in quotes');
		// The `backslash_quote` setting decides whether this closes the quotes.
		if (cursor.sees(mark === '"' ? /\\"/y : /\\'/y)) cursor.doubt('a backslash before a closing quote');
		if (cursor.sees(/\\[!\n\0]/y)) cursor.stepOverEscape(mark);
		else readSubstitutable(cursor, mark);
	}
	cursor.step();
}

/** Reads one character, or the substitution that it starts. */
function readSubstitutable(cursor: Cursor, quote: QuoteMark): void {
	if (cursor.sees(/![^\s=~('"\0]|(?<=^|\n)\^/y)) cursor.doubt('a history substitution');
	if (quote !== "'" && cursor.next === '$') readVariable(cursor, quote);
	else if (quote !== "'" && cursor.next === '`') readBackticks(cursor, quote);
	else {
		const followsBang = cursor.sees(/(?<=!)/y);
		const place = cursor.step(quote);
		if (place && followsBang) place.mustBeQuoted = true;
	}
}

function readVariable(cursor: Cursor, quote: QuoteMark): void {
	if (cursor.take(/\$\{[#?%]?\w+(?:\[[\d*-]+\])?(?::g?[htrequlx])*\}/y)) return;
	if (!cursor.take(/\$(?:[#?%]?\w+|[$<*!?#])/y)) {
		cursor.step();
		if (cursor.next === VALUE) cursor.step(quote)?.hazards.push(ESCAPE);
		else if (!cursor.sees(/\s|$/y)) cursor.doubt('an unknown use of "$"');
		return;
	}
	if (cursor.sees(/\[[\w$#*\0-]*\]/y)) cursor.within(SUBSCRIPT, () => cursor.stepUntil(/(?<=\])/y, quote));
	cursor.take(/(?::g?[htrequlx])+/y);
	if (cursor.sees(/[[:]/y)) cursor.doubt('a complex subscript or modifier');
}

function readBackticks(cursor: Cursor, quote: QuoteMark): void {
	cursor.step();
	let inner: QuoteMark = '';
	const start = cursor.position;
	while (cursor.next && cursor.next !== '`') {
		const { next } = cursor;
		if (next === "'" || next === '"') inner = inner === next ? '' : inner || next;
		cursor.step(inner)?.hazards.push(BACKTICKS);
	}
	const command = cursor.line.slice(start, cursor.position);
	if (inner || /[!\n]|\\$/.test(command) || (quote && command.includes(quote))) cursor.doubt('complex backticks');
	cursor.step();
}

function readComment(cursor: Cursor): void {
	if (/\\$|!/.test(cursor.within(COMMENT, () => cursor.stepUntil(/\n/y)))) cursor.doubt('a comment with "\\" or "!"');
}
