import { stripAnsi } from '../text/ansi.ts';
import { fitsParts } from '../text/wildcards.ts';

/** Any text within a line. */
export const ANY_TEXT = '[..]';
/** As a line of its own, any lines. */
export const ANY_LINES = '...';

/** Output as a page shows it: without colours and BOMs, and without blanks at the end of a line or of the whole. */
export function toLines(output: string): string[] {
	const text = stripAnsi(output)
		.replace(/^\uFEFF+/gm, '')
		.trimEnd();
	return text === '' ? [] : text.split('\n').map((line) => line.trimEnd());
}

export const isEllipsis = (pattern: string): boolean => pattern.trimEnd() === ANY_LINES;

/** Whether one line of output is as a line of the page says. macOS may store an accent as a character of its own. */
export function fitsLine(pattern: string, line: string): boolean {
	const parts = pattern.trimEnd().normalize().split(ANY_TEXT);
	const text = line.normalize();
	// The output has lost its final blanks, so `name: [..]` has to fit `name:`.
	return fitsParts(parts, text) || (parts.length > 1 && fitsParts(parts, `${text} `));
}

/** Whether all the output is as the page says. */
export function fitsOutput(patterns: readonly string[], lines: readonly string[]): boolean {
	const isAt = (part: readonly string[], position: number) =>
		part.every((pattern, index) => fitsLine(pattern, lines[position + index] as string));
	return fitsParts<readonly string[]>(splitAtEllipses(patterns), lines, isAt);
}

/** The runs of lines before, between and after the ellipses. */
export function splitAtEllipses(patterns: readonly string[]): string[][] {
	const parts: string[][] = [[]];
	for (const pattern of patterns) {
		if (isEllipsis(pattern)) parts.push([]);
		else parts.at(-1)?.push(pattern);
	}
	return parts;
}
