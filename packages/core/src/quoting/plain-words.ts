import { type Cursor, type QuoteMark, VALUE } from './cursor.ts';
import { type Hazard, QUOTES } from './hazards.ts';
import { PLAIN_WORD } from './quote.ts';

const LONGER_WORD: Hazard = {
	place: 'a longer word',
	harmless: { pattern: PLAIN_WORD, description: 'text of letters, digits and _./:-' },
};

/** Reads a line for a shell whose grammar is not known, as far as it is plain words, pipes and redirections. */
export function readPlainWords(cursor: Cursor): void {
	while (cursor.next) {
		if (cursor.next === VALUE) {
			const isWholeWord = cursor.sees(/(?<![^ \n])\0(?![^ \n;|])/y);
			cursor.within(isWholeWord ? undefined : LONGER_WORD, () => cursor.step());
		} else if (cursor.next === '"' || cursor.next === "'") {
			readQuotes(cursor, cursor.next);
		} else if (!cursor.take(/[\w \t\n./:;|&>-]|(?<=-\w+)=/y)) {
			cursor.doubt('more than plain words');
			cursor.step();
		}
	}
}

function readQuotes(cursor: Cursor, mark: QuoteMark): void {
	cursor.step();
	const content = cursor.within(QUOTES, () => cursor.stepUntil(mark === '"' ? /"/y : /'/y, mark));
	if (!/^[\w ./:%,=-]+$/.test(content)) cursor.doubt('more than plain words');
	cursor.step();
}
