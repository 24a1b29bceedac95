// CommonJS, so that fibjs can share it.

/** Throws unless a contender gave what it should have. */
function check(name, actual, expected) {
	if (actual === expected) return;
	const show = (value) => `${JSON.stringify(String(value).slice(0, 80))} (length ${String(value).length})`;
	throw new Error(`${name} gave ${show(actual)} instead of ${show(expected)}.`);
}

/** The middle value. */
function median(values) {
	const sorted = [...values].sort((first, second) => first - second);
	return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Calls `measure(name)` for each name in turn, round after round, and gives each one's median. Every round starts with
 * another name and every other one goes backwards, so that nobody always follows the same rival. The first only warms up.
 */
async function interleave(names, rounds, measure) {
	const samples = Object.fromEntries(names.map((name) => [name, []]));
	for (let round = 0; round <= rounds; round++) {
		const order = names.map((_, index) => names[(index + (round >> 1)) % names.length]);
		for (const name of round % 2 === 0 ? order : order.reverse()) {
			const value = await measure(name);
			if (round > 0) samples[name].push(value);
		}
	}
	return Object.fromEntries(names.map((name) => [name, median(samples[name])]));
}

module.exports = { check, interleave };
