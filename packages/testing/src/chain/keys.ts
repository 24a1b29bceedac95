/** Keys to press in a reply to `stdin()`. */
export const KEYS = Object.freeze({
	UP: '\u001B[A',
	DOWN: '\u001B[B',
	RIGHT: '\u001B[C',
	LEFT: '\u001B[D',
	ENTER: '\n',
	SPACE: ' ',
	TAB: '\t',
	ESCAPE: '\u001B',
	BACKSPACE: '\u007F',
	CTRL_C: '\u0003',
	CTRL_D: '\u0004',
} as const);

const ENDS_WITH_KEY = /(?:\p{Cc}(?:\[[\d;]*[A-Z~]|O[A-Z])? *|^ +)$/u;

/** What to write for one reply. Text is followed by Enter and a key is not. A terminal's Enter is a carriage return. */
export function toKeystrokes(reply: string, { enter, terminal }: { enter: boolean; terminal: boolean }): string {
	const text = enter && !ENDS_WITH_KEY.test(reply) ? reply + KEYS.ENTER : reply;
	return terminal ? text.replace(/\r?\n/g, '\r') : text;
}
