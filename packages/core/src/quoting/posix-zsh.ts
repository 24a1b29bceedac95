import type { Cursor, QuoteMark } from './cursor.ts';
import { type Hazard, SUBSCRIPT } from './hazards.ts';

const MODIFIER: Hazard = {
	place: 'a modifier',
	harmless: { pattern: /^[\w.-]*$/, description: 'text of letters, digits and _.-' },
};

/** `*(e:command:)` runs the command, quoted or not. */
export const GLOB_QUALIFIER: Hazard = {
	place: 'a glob qualifier',
	harmless: { pattern: /^\d+$/, description: 'a whole number' },
};

/** Reads what follows a `$` with no braces, where zsh also has subscripts and modifiers. */
export function readZshVariable(cursor: Cursor, quote: QuoteMark): void {
	const stepOver = (pattern: RegExp, hazard: Hazard): boolean => {
		if (!cursor.sees(pattern)) return false;
		const end = pattern.lastIndex;
		while (cursor.position < end) cursor.step(quote)?.hazards.push(hazard);
		return true;
	};
	cursor.take(/[#+=~^]*(?:[\w\u0080-\uffff]+|[@*?$!-])?/y);
	const subscript = quote
		? /\[(?:[\w $#,+*@/.\0-]|\(\w+\)|\[[\w$]*\])*\]/y
		: /\[(?:[\w$#,+*@/.\0-]|\(\w+\)|\[[\w$]*\])*\]/y;
	while (cursor.next === '[') {
		if (stepOver(subscript, SUBSCRIPT)) continue;
		cursor.doubt('a complex subscript');
		return;
	}
	stepOver(/(?::[aAcehlPqQrtu]|:g?s\/[\w.\0-]+\/[\w.\0-]*\/)+/y, MODIFIER);
	// These take an argument, between any delimiters.
	if (cursor.sees(/(?::[a-zA-Z&]\d*)*:[gwf]*[sFW]/y)) cursor.doubt('a complex modifier');
}

/** Whether parentheses in a word, which end at the cursor, hold qualifiers as opposed to a part of the pattern. */
export function isGlobQualifier(group: string, cursor: Cursor): boolean {
	if (group.includes('(#')) return true;
	const hasAlternatives = /^\([^'"\\`$()]*\|/.test(group);
	return !hasAlternatives && !cursor.sees(/[\w./*?-]|\$[ \n]/y);
}
