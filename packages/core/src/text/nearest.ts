/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
	let best: string | undefined;
	let bestDistance = word.length > 5 ? 3 : word.length > 2 ? 2 : 1;
	const lowered = word.toLowerCase();
	const letters = lowered.split('');
	for (const candidate of candidates) {
		if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
		const other = candidate.toLowerCase();
		// Each letter that it lacks takes an edit, which rules out most of a PATH at little cost.
		if (letters.filter((letter) => !other.includes(letter)).length >= bestDistance) continue;
		const distance = editDistance(lowered, other);
		if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
	}
	return best;
}

/** Insertions, deletions and substitutions count one. A swap of neighbours, the likeliest slip, counts less. */
function editDistance(from: string, to: string): number {
	const at = (row: readonly number[], index: number): number => row[index] as number;
	let older: number[] = [];
	let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
	for (let row = 1; row <= from.length; row++) {
		const current = [row];
		for (let column = 1; column <= to.length; column++) {
			const substitution = at(previous, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1);
			const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
			const swap = isSwap ? at(older, column - 2) + 0.9 : substitution;
			current.push(Math.min(substitution, swap, at(previous, column) + 1, at(current, column - 1) + 1));
		}
		[older, previous] = [previous, current];
	}
	return at(previous, to.length);
}
