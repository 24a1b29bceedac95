import type { Cursor } from './cursor.ts';
import { type Hazard, QUOTES } from './hazards.ts';

const VARIABLE_NAME: Hazard = {
	place: 'the name of a variable',
	harmless: { pattern: /^\w+$/, description: 'a name' },
};

/** Reads a line for cmd, which expands `%name%` first, and then knows only double quotes and `^`. */
export function readCmd(cursor: Cursor): void {
	let isQuoted = false;
	while (cursor.next) {
		if (cursor.next === '"') isQuoted = !isQuoted;
		if (isQuoted) cursor.step('"')?.hazards.push(QUOTES);
		else if (cursor.next === '^') cursor.stepOverEscape();
		else if (cursor.sees(/%\w*\0[\w\0]*%/y)) readVariable(cursor);
		else if (!cursor.take(/%\w+%/y)) cursor.step();
	}
}

function readVariable(cursor: Cursor): void {
	cursor.step();
	cursor.within(VARIABLE_NAME, () => cursor.stepUntil(/%/y));
	cursor.step();
}

/** Quotes for the program that will split its command line, then hides every special character from cmd. */
export function quoteForCmd(text: string): string {
	if (/[\r\n]/.test(text)) throw new TypeError('cmd cannot be given an argument that contains a line break.');
	if (/^[\w./:\\-]+$/.test(text)) return text;
	// A batch file reads its arguments again, and there `\"` would end the quotes. Fewer programs know `""`.
	const isExposed = /[&|<>^()]/.test(text) || text.split('"').length % 2 === 0;
	const quoted = quoteArgument(text, isExposed ? '""' : '\\"');
	// cmd finds a program whose path has spaces only inside real quotes.
	return /^[\w./:\\() -]+\w$/.test(text) ? quoted : hideFromCmd(quoted);
}

/** `text` in quotes, for a Windows program to read as one argument. `innerQuote` stands for each quote in it. */
export const quoteArgument = (text: string, innerQuote: '""' | '\\"'): string =>
	`"${text.replace(/(?<!\\)(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote && innerQuote))}"`;

/** Escapes all that cmd would act on. With its colon escaped, `%name:a=b%` names no variable. */
export const hideFromCmd = (text: string): string => text.replace(/[()[\]%!^"`<>&|;,=*: ?\t]/g, '^$&');
