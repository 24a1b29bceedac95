import type { Secrets } from '../secrets/secrets.ts';
import { stripSequences } from '../text/display.ts';
import { RESET } from './colors.ts';

/** A line is held until its end has come, or it is this long. */
const LONGEST_LINE = 16 * 1024 * 1024;
/** A child that sets styles for ever, and never resets them, has its oldest forgotten. */
const MOST_STYLES = 16;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what these are for
const STYLE = /(\u001b\[[\d;:]*m)/;
const ENDS_ALL_STYLES = /^\u001b\[0*m$/;
/** What is left to drive a terminal once the longer sequences are gone. */
const CONTROLS = /\u001b[ -/]*[0-~]|[\u0000-\u0008\u000a-\u001f\u007f-\u009f]/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

/** Turns one output's text into lines that can stand among those of other commands. */
export class LineCleaner {
	readonly #secrets: Secrets;
	readonly #keepsColors: boolean;
	#unfinished = '';
	/** The text so far ends in a carriage return, so what comes next replaces the line, unless it is a line feed. */
	#hasReturned = false;
	/** The styles that the last line left in force. */
	#styles: string[] = [];

	constructor(secrets: Secrets, keepsColors: boolean) {
		this.#secrets = secrets;
		this.#keepsColors = keepsColors;
	}

	/** The lines that `text` completes. Of a line that is redrawn after `\r`, as a progress bar is, only the last state. */
	write(text: string): string[] {
		const lines: string[] = [];
		for (const [piece] of text.matchAll(/[\r\n]|[^\r\n]+/g)) {
			if (piece === '\r') this.#hasReturned = true;
			else if (piece === '\n') lines.push(this.#take(this.#unfinished));
			else this.#add(piece);
			if (this.#unfinished.length > LONGEST_LINE) lines.push(this.#take(`${this.#unfinished}…`, '…'));
		}
		return lines;
	}

	/** The last line, if it has no ending. The child may have been ended in the middle of a secret. */
	end(): string[] {
		if (stripSequences(this.#unfinished) === '') return [];
		return [this.#take(`${this.#unfinished}…`).replace(/…(?=[^…]*$)/, '')];
	}

	#add(piece: string): void {
		if (this.#hasReturned && stripSequences(piece) !== '') this.#take(this.#unfinished);
		this.#unfinished += piece;
	}

	#take(raw: string, rest = ''): string {
		[this.#unfinished, this.#hasReturned] = [rest, false];
		const opening = this.#styles.join('');
		// Styles are at the odd positions. Moving the cursor or clearing the screen would spoil the other commands' lines.
		const parts = raw
			.split(STYLE)
			.map((part, index) => (index % 2 ? part : stripSequences(part).replace(CONTROLS, '')));
		const styles = parts.filter((_, index) => index % 2);
		for (const style of styles)
			this.#styles = ENDS_ALL_STYLES.test(style) ? [] : [...this.#styles.slice(1 - MOST_STYLES), style];
		const plain = parts.filter((_, index) => index % 2 === 0).join('');
		const masked = this.#secrets.mask(plain);
		// A colour may stand in the middle of a secret, so a line that holds one loses its colours.
		if (!this.#keepsColors || masked !== plain) return masked;
		return opening + parts.join('') + (opening || styles.length > 0 ? RESET : '');
	}
}
