const ESCAPE = '\\u001B';
const CONTROL = `${ESCAPE}\\[[0-?]*[ -/]*`;
const TITLE_OR_LINK = `${ESCAPE}\\][^\\u0007${ESCAPE}\\n]*`;
const SHORT = `${ESCAPE}[ -/]*`;

const SEQUENCE = new RegExp(`${CONTROL}[@-~]|${TITLE_OR_LINK}(?:\\u0007|${ESCAPE}\\\\)|${SHORT}[0-~]`, 'g');
const UNFINISHED = new RegExp(`(?:${CONTROL}|${TITLE_OR_LINK}${ESCAPE}?|${SHORT})$`);

/** Removes colours, cursor movements and the other escape sequences of terminals. */
export function stripAnsi(text: string): string {
	return text.replace(SEQUENCE, '');
}

/** Where an escape sequence starts that the text ends in the middle of, or else the text's length. */
export function finishedLength(text: string): number {
	const start = text.search(UNFINISHED);
	return start === -1 ? text.length : start;
}
