import { diffArrays } from 'diff';
import { splitLines } from '../stored/source.ts';
import { contentOf } from './format.ts';

/** Beyond this, all but the first line is taken to have changed. */
const MAX_EDITS = 2000;

/** A saved snapshot, changed to say what `fresh` does. Its comments and the lines that stay keep their bytes. */
export function reviseSnapshot(saved: string, fresh: string): string {
	const lineEnd = /\r*\n|\r/.exec(saved)?.[0] ?? '\n';
	const isEnded = /[\r\n]$/.test(saved);
	const lines = splitLines(isEnded ? saved : saved + lineEnd);
	const said = lines.map(contentOf);
	const positions = [...said.keys()].filter((index) => said[index] !== '');
	const [before, after] = [said, fresh.split('\n')].map((each) => each.filter(Boolean)) as [string[], string[]];

	const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS }) ?? [
		{ value: before.slice(0, 1), added: false, removed: false },
		{ value: before.slice(1), added: false, removed: true },
		{ value: after.slice(1), added: true, removed: false },
	];
	// Both start with the same header, so there is always a line to add to.
	let passed = 0;
	for (const { value, added, removed } of changes) {
		if (added) lines[positions[passed - 1] as number] += value.join(lineEnd) + lineEnd;
		else passed += value.length;
		if (removed) for (const position of positions.slice(passed - value.length, passed)) lines[position] = '';
	}
	return lines.join('').slice(0, isEnded ? undefined : -lineEnd.length);
}
