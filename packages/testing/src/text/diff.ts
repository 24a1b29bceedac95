import { diffArrays, structuredPatch } from 'diff';
import { escapeControls } from '../core.ts';
import { capped } from './show.ts';

const MAX_LINES = 60;
const MAX_EDITS = 2000;
const LINE_CHARACTERS = 160;
/** How much of a long line is shown before the place where it differs. */
const LEAD_CHARACTERS = 40;

/** The lines that differ, `-` for expected and `+` for actual, with a few lines around them. */
export function diff(expected: string, actual: string): string {
	const patch = structuredPatch('', '', expected, actual, '', '', { context: 3, maxEditLength: MAX_EDITS });
	const hunks = patch?.hunks ?? [firstDifference(expected, actual)];
	const lines = hunks.flatMap((hunk) => [`@@ line ${hunk.oldStart}`, ...revealAll(hunk.lines)]);
	return ['- expected', '+ actual', ...capped(lines, MAX_LINES)].join('\n');
}

/** How `part` differs from the stretch of `text` that is most like it, if the two have anything in common. */
export function diffPart(part: string, text: string): string | undefined {
	const start = locate(part, text);
	if (start === undefined) return undefined;
	if (!part.includes('\n')) return diff(`${part}\n`, `${text.slice(start, start + part.length).split('\n')[0]}\n`);

	// Twice as many lines as are wanted leaves room for some that were put in. The rest is no difference.
	const wanted = part.replace(/\n$/, '').split('\n');
	const found = text.slice(start).split('\n', wanted.length * 2);
	const changes = diffArrays(wanted, found, { maxEditLength: MAX_EDITS }) ?? [];
	const [before, last] = [changes.at(-2), changes.at(-1)];
	const surplus = last?.added ? Math.max(last.count - (before?.removed ? before.count : 0), 0) : 0;
	return diff(`${wanted.join('\n')}\n`, `${found.slice(0, found.length - surplus).join('\n')}\n`);
}

/** Where `part` would start in `text`, going by the longest head of it that is there, or by its first line that is. */
function locate(part: string, text: string): number | undefined {
	let [known, limit] = [0, part.length];
	while (known < limit) {
		const length = Math.ceil((known + limit) / 2);
		if (text.includes(part.slice(0, length))) known = length;
		else limit = length - 1;
	}
	if (known >= Math.min(part.length / 2, LEAD_CHARACTERS)) return text.indexOf(part.slice(0, known));

	const [wanted, lines] = [part.split('\n'), text.split('\n')];
	const present = new Set(lines);
	const anchor = wanted.findIndex((line) => line.trim() !== '' && present.has(line));
	if (anchor === -1) return undefined;
	const skipped = lines.slice(0, Math.max(lines.indexOf(wanted[anchor] as string) - anchor, 0));
	return skipped.reduce((offset, line) => offset + line.length + 1, 0);
}

/** For texts that differ in too many lines to compare. */
function firstDifference(expected: string, actual: string): { oldStart: number; lines: string[] } {
	const [left, right] = [expected.split('\n'), actual.split('\n')];
	const index = sharedLength(left, right);
	const lines = [`-${left[index] ?? ''}`, `+${right[index] ?? ''}`, ' … and too many other lines to compare'];
	return { oldStart: index + 1, lines };
}

/** A long line is cut down to where it parts from its counterpart. */
function revealAll(lines: readonly string[]): string[] {
	const [removed, added] = ['-', '+'].map((mark) => lines.filter((line) => line[0] === mark)) as [string[], string[]];
	return lines.map((line) => {
		if (line.startsWith('\\')) return '  (no final newline)';
		const other = line[0] === '-' ? added[removed.indexOf(line)] : removed[added.indexOf(line)];
		const text = line.slice(1);
		const isLong = Math.max(line.length, other?.length ?? 0) > LINE_CHARACTERS;
		const start = isLong ? Math.max(sharedLength(text, other?.slice(1) ?? '') - LEAD_CHARACTERS, 0) : 0;
		const end = start + LINE_CHARACTERS;
		const shown = escapeControls(text.slice(start, end)).replace(/ +$/, (spaces) => '·'.repeat(spaces.length));
		return `${line[0]} ${start > 0 ? '…' : ''}${shown}${end < text.length ? '…' : ''}`;
	});
}

/** How many items, or characters, the two have in common at their start. */
export function sharedLength(left: ArrayLike<string>, right: ArrayLike<string>): number {
	let length = 0;
	while (length < left.length && left[length] === right[length]) length++;
	return length;
}
