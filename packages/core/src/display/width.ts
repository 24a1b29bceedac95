/** East Asian wide characters and emoji take two columns. */
const WIDE =
	/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

function columnsOf(character: string): number {
	const point = character.codePointAt(0) as number;
	const isCombining = (point >= 0x300 && point <= 0x36f) || (point >= 0xfe00 && point <= 0xfe0f);
	return isCombining ? 0 : WIDE.test(character) ? 2 : 1;
}

/** How many columns a plain text takes on a terminal. */
export const widthOf = (text: string): number =>
	[...text].reduce((width, character) => width + columnsOf(character), 0);

/** A plain text, cut to at most `columns`. */
export function clip(text: string, columns: number): string {
	if (widthOf(text) <= columns) return text;
	let [kept, width] = ['', 1];
	for (const character of text) {
		width += columnsOf(character);
		if (width > columns) break;
		kept += character;
	}
	return `${kept}…`;
}

/** A plain text with spaces after it, up to `columns`. */
export const pad = (text: string, columns: number): string => text + ' '.repeat(Math.max(0, columns - widthOf(text)));
