import { diffArrays } from 'diff';
import { sharedLength } from '../text/diff.ts';
import { ANY_LINES, ANY_TEXT, fitsLine, fitsOutput, isEllipsis, splitAtEllipses } from './match.ts';

const MAX_EDITS = 2000;

/** How a line of output is written in a page. */
type Spell = (line: string) => string;

/** The lines of a page, changed as little as it takes for them to fit the output. Wildcards that still fit stay. */
export function mergeOutput(patterns: readonly string[], lines: readonly string[], spell: Spell): string[] {
	const merged: string[] = [];
	let [patternAt, lineAt] = [0, 0];
	for (const [patternIndex, lineIndex] of [...findAnchors(patterns, lines), [patterns.length, lines.length] as const]) {
		const gap = mergeGap(patterns.slice(patternAt, patternIndex), lines.slice(lineAt, lineIndex), spell);
		for (const line of [...gap, ...patterns.slice(patternIndex, patternIndex + 1)]) merged.push(line);
		[patternAt, lineAt] = [patternIndex + 1, lineIndex + 1];
	}
	while (merged.at(-1)?.trim() === '') merged.pop();
	return fitsOutput(merged, lines) ? merged : lines.map(spell);
}

/** The pairs of a pattern and a line that fit, as many as can be had in order. */
function findAnchors(patterns: readonly string[], lines: readonly string[]): (readonly [number, number])[] {
	const indexes = [...patterns.keys()].filter((index) => !isEllipsis(patterns[index] as string));
	const candidates = indexes.map((index) => patterns[index] as string);
	return pair(candidates, lines).map(([candidate, line]) => [indexes[candidate] as number, line]);
}

function pair(patterns: readonly string[], items: readonly string[]): [number, number][] {
	// An ellipsis may stand for very many lines, each of which counts as an edit.
	const maxEditLength = MAX_EDITS + Math.abs(items.length - patterns.length);
	const pairs: [number, number][] = [];
	let [left, right] = [0, 0];
	for (const { added, removed, count } of diffArrays([...patterns], [...items], {
		comparator: fitsLine,
		maxEditLength,
	}) ?? []) {
		if (!added && !removed) for (let step = 0; step < count; step++) pairs.push([left + step, right + step]);
		if (!added) left += count;
		if (!removed) right += count;
	}
	return pairs;
}

/** Between two anchors. A line that changed is rewritten, not left to an ellipsis beside it, where it would go unchecked. */
function mergeGap(patterns: readonly string[], lines: readonly string[], spell: Spell): string[] {
	const rewrite = (old: readonly string[], fresh: readonly string[]) =>
		fresh.map((line, index) => mergeLine(old[index] ?? '', spell(line), line));
	const [head = [], ...middle] = splitAtEllipses(patterns);
	const tail = middle.pop();
	if (tail === undefined) return rewrite(head, lines);

	const rest = [...lines];
	const first = rewrite(head, rest.splice(0, head.length));
	const last = rewrite(tail, rest.splice(Math.max(rest.length - tail.length, 0)));
	const between = middle.flatMap((part) => {
		const likeness = rest.map((line) => sharedLength(part[0] ?? '', line));
		const best = likeness.reduce((most, each) => Math.max(most, each), 0);
		if (best === 0) return [];
		rest.splice(0, likeness.indexOf(best));
		return [...rewrite(part, rest.splice(0, part.length)), ANY_LINES];
	});
	return [...first, ANY_LINES, ...between, ...last];
}

/** Keeps the wildcards of a line in which some other word has changed. */
function mergeLine(pattern: string, spelled: string, line: string): string {
	if (!pattern.includes(ANY_TEXT) || spelled !== line) return spelled;
	const split = (text: string) => text.split(/(?<=\S)(?=\s)/);
	const [old, words] = [split(pattern.trimEnd()), split(line)];
	const pairs = pair(old, words);
	if (pairs.every(([index]) => old[index]?.trim() === ANY_TEXT)) return spelled;
	for (const [index, position] of pairs) words[position] = old[index] as string;
	return words.join('');
}
