import { structuredPatch } from 'diff';

const MAX_LINES = 60;
const MAX_EDITS = 2000;

/** The lines that differ, `-` for expected and `+` for actual, with a few lines around them. */
export function diff(expected: string, actual: string): string {
	const patch = structuredPatch('', '', expected, actual, '', '', { context: 3, maxEditLength: MAX_EDITS });
	if (patch === undefined) return 'The texts differ in too many lines to compare.';
	const lines = patch.hunks.flatMap((hunk) => [`@@ line ${hunk.oldStart}`, ...hunk.lines.map(reveal)]);
	const shown = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), `… ${lines.length - MAX_LINES} more`] : lines;
	return ['- expected', '+ actual', ...shown].join('\n');
}

function reveal(line: string): string {
	if (line.startsWith('\\')) return '  (no final newline)';
	const text = line
		.slice(1)
		.replace(/\p{Cc}/gu, (character) => JSON.stringify(character).slice(1, -1))
		.replace(/ +$/, (spaces) => '·'.repeat(spaces.length));
	return `${line[0]} ${text}`;
}
