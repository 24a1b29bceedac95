import type { Word } from '../call/call.ts';
import { showShellLine } from '../quoting/line.ts';
import type { Secrets } from '../secrets/secrets.ts';
import { escapeControls } from '../text/controls.ts';
import { displayArgument } from '../text/display.ts';
import { MASK, type Redactor } from '../text/redact.ts';
import { wordText } from './program.ts';

// Secrets are masked before quoting, which would change their spelling, and again after, since one may span words.

/** A command as results, errors and logs give it. */
export interface Shown {
	readonly command: string;
	readonly escapedCommand: string;
}

/** A command that is shown word by word. */
export function showWords(texts: readonly string[], { mask, host }: Secrets): Shown {
	const masked = texts.map(mask);
	const command = mask(masked.join(' '));
	const words = command === masked.join(' ') ? masked : command.split(' ');
	return { command, escapedCommand: mask(words.map((text) => displayArgument(text, host.platform)).join(' ')) };
}

/** A command that is shown as the line that its shell gets. */
export function showLine(words: readonly Word[], shell: string, { mask }: Secrets): Shown {
	const command = mask(showShellLine(redactWords(words, mask), shell));
	return { command, escapedCommand: escapeControls(command) };
}

/** Masks the values and leaves the shell's syntax, which says how the rest of the line is to be quoted. */
function redactWords(words: readonly Word[], redact: Redactor): Word[] {
	const maskValues = (word: Word, mask: Redactor): Word => ({
		...word,
		parts: word.parts.map((part) => (part.isLiteral ? part : { ...part, text: mask(part.text) })),
	});
	return words.map((word) => {
		const masked = maskValues(word, redact);
		// A secret may only be one in its context, as a password is in a URL.
		return redact(wordText(masked)) === wordText(masked) ? masked : maskValues(word, () => MASK);
	});
}
