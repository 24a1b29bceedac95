/** Random choices that are the same for a seed on every runtime, so that a failure can be run again. */
export function seeded(seed) {
	let state = seed;
	const below = (limit) => {
		state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
		return Math.floor((state / 2 ** 32) * limit);
	};
	const pick = (items) => items[below(items.length)];
	const list = (most, make) => Array.from({ length: below(most + 1) }, make);
	return { below, pick, list };
}
