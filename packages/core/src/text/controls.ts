/** Anything but printable ASCII, which is all that most texts hold. */
const UNUSUAL = /[^ -~]/gu;

let letterLike: RegExp | undefined;

/** The text with each character that would not show as itself spelled out, so that none can drive a terminal or hide. */
export const escapeControls = (text: string): string =>
	text.replace(UNUSUAL, (character) => (leavesInk(character) ? character : spell(character)));

function leavesInk(character: string): boolean {
	letterLike ??= defineLetterLike();
	return letterLike.test(character);
}

/** Letters, marks, numbers, punctuation and symbols. Looking those up is slow, so it waits until a text needs it. */
function defineLetterLike(): RegExp {
	const categories = [...'LMNPS'].map((category) => `\\p{${category}}`).join('');
	try {
		return new RegExp(`[${categories}]`, 'u');
	} catch {
		// An engine built without Unicode's tables: past Latin-1's controls, all but spaces, joiners and overrides of direction.
		return /(?![\s\u00ad\u200b-\u200d\u202a-\u202e\u2060-\u206f])[\u00a1-\uffff]/;
	}
}

function spell(character: string): string {
	const point = character.codePointAt(0) as number;
	// JSON has the spellings that people know for the C0 controls: `\n`, `\t`, `\u001b`.
	if (point < 0x20) return JSON.stringify(character).slice(1, -1);
	return (point > 0xffff ? '\\U' : '\\u') + point.toString(16).padStart(4, '0');
}
