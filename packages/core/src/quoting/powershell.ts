import { type Cursor, type Place, type QuoteMark, VALUE } from './cursor.ts';
import { COMMENT, ESCAPE, type Hazard, QUOTES } from './hazards.ts';
import { argumentHazard } from './powershell-programs.ts';

/** A quoted string ends the argument that it starts, and two that touch are one with a quote in it. */
const LONGER_WORD: Hazard = {
	place: 'a longer word',
	harmless: { pattern: /^[a-z][\w/]*$/i, description: 'a name' },
	wayOut: 'Make the whole word one value, or wrap it in raw().',
};
const AFTER_EXPRESSION: Hazard = { place: 'a word that starts with an expression', wayOut: LONGER_WORD.wayOut };

const KEYWORD = /(?:if|elseif|else|for|foreach|while|do|until|switch|try|catch|finally|function|param)(?![^\s({])/iy;
const EXPRESSION = /[$([@'"!{-]|\d+(?![^\s;)])/y;
const WORD_END = /[\s;|&)},>]|$/y;
const CURLY_QUOTE = /[\u2018-\u201e]/y;

/** Reads a line for PowerShell, or the statements in a pair of brackets. */
export function readPowerShell(cursor: Cursor, closer?: string): void {
	while (cursor.next && cursor.next !== closer) {
		if (cursor.sees(/[)}]/y)) cursor.doubt(`an unmatched "${cursor.next}"`);
		if (cursor.take(/[\s;|)}]|&&/y)) continue;
		const isAssigned = cursor.take(/(?:\[[\w.]+\])?\$[\w:.]+\s*(?:[-+*/]?=|in\b)\s*|\w+\s*=\s*/iy) !== undefined;
		const isCalled = cursor.take(/&\s*|\.\s+/y) !== undefined;
		// Alone, a bare value would be run as a command.
		const isData = (isAssigned || closer === ')') && cursor.sees(/\0(?! +(?:[\w\0]|--))/y);
		if (!isCalled && (isData || cursor.sees(EXPRESSION) || cursor.sees(KEYWORD))) readExpression(cursor);
		else readCommand(cursor);
	}
}

function readExpression(cursor: Cursor): void {
	// What follows an `=` may be a command.
	while (skipToWord(cursor) && !cursor.take(/=/y)) {
		for (const place of readWord(cursor, true).places) place.mustBeQuoted = true;
	}
}

function readCommand(cursor: Cursor): void {
	if (!skipToWord(cursor)) return;
	const hazard = argumentHazard(readWord(cursor, false).text, cursor.shell);
	while (skipToWord(cursor)) {
		if (cursor.sees(/--%/y)) cursor.doubt('--%');
		const isFile = cursor.sees(/(?<=> *)/y);
		cursor.within(isFile ? undefined : hazard, () => readWord(cursor, false));
	}
}

/** Moves to the next word of this statement, and says whether there is one. */
function skipToWord(cursor: Cursor): boolean {
	cursor.take(/(?:[^\S\r\n]|`\r?\n|,\s*|[\d*]?>(?:&\d|>)?)+/y);
	if (cursor.next === '#') cursor.within(COMMENT, () => cursor.stepUntil(/[\r\n]/y));
	return !cursor.sees(WORD_END);
}

/** Returns the word without its quotes, and the values that stand directly in it. */
function readWord(cursor: Cursor, isExpression: boolean): { text: string; places: Place[] } {
	const start = cursor.position;
	const places: Place[] = [];
	while (!cursor.sees(WORD_END) && !(isExpression && cursor.next === '=')) {
		const { next } = cursor;
		if (cursor.sees(/@['"]|<#/y)) cursor.doubt('a here-string or a block comment');
		if (cursor.sees(CURLY_QUOTE)) cursor.doubt('a curly quote');
		if (next === '#' && (isExpression || !/^[a-z][\w:/.?=-]*$/i.test(cursor.line.slice(start, cursor.position)))) {
			cursor.doubt('a "#" that may start a comment');
		}
		if (next === VALUE) places.push(readValue(cursor, cursor.position === start, isExpression));
		else if (next === '`') cursor.stepOverEscape();
		else if (next === "'" || next === '"') readQuotes(cursor, next);
		else if (cursor.sees(/\$\{/y)) readBracedName(cursor);
		else if (next === '(' || next === '{') readBrackets(cursor);
		else cursor.step();
	}
	const values = places.map(({ value }) => value);
	const source = cursor.line.slice(start, cursor.position).replace(/['"]/g, '');
	return { text: source.replace(/\0/g, () => values.shift() ?? VALUE), places };
}

function readValue(cursor: Cursor, startsWord: boolean, isExpression: boolean): Place {
	const before = cursor.sees(/(?<=[$@]\w*)/y) ? ESCAPE : cursor.sees(/(?<=['")}])/y) && AFTER_EXPRESSION;
	const place = cursor.step() as Place;
	if (before) place.hazards.push(before);
	if (cursor.sees(/['\0]/y) || (startsWord && !isExpression && !cursor.sees(WORD_END))) place.hazards.push(LONGER_WORD);
	return place;
}

function readQuotes(cursor: Cursor, mark: QuoteMark): void {
	cursor.step();
	while (cursor.next && cursor.next !== mark) {
		if (cursor.sees(CURLY_QUOTE)) cursor.doubt('a curly quote');
		if (mark === '"' && cursor.next === '`') cursor.stepOverEscape(mark);
		else if (mark === '"' && cursor.sees(/\$\{/y)) readBracedName(cursor);
		else if (mark === '"' && cursor.take(/\$(?=\()/y)) readSubexpression(cursor);
		else cursor.step(mark)?.hazards.push(QUOTES);
	}
	cursor.step();
}

/** In a string, PowerShell finds its end by counting parentheses, quoted or not. */
function readSubexpression(cursor: Cursor): void {
	const start = cursor.position;
	const harmless = { pattern: /^[^()"`\u201c-\u201e]*$/, description: 'text with no parenthesis, " or `' };
	cursor.within({ place: 'a subexpression in a string', harmless }, () => readBrackets(cursor));
	if (/['"`#].*[()]./s.test(cursor.line.slice(start, cursor.position))) cursor.doubt('a complex subexpression');
}

function readBracedName(cursor: Cursor): void {
	if (cursor.within(ESCAPE, () => cursor.stepUntil(/\}/y)).includes('`')) cursor.doubt('an escape in a variable name');
	cursor.step();
}

function readBrackets(cursor: Cursor): void {
	const closer = cursor.next === '(' ? ')' : '}';
	cursor.step();
	readPowerShell(cursor, closer);
	cursor.step();
}
