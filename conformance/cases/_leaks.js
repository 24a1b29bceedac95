/**
 * How many descriptors five calls of `round` leave open. A leak shows in every try. What the runtime opens once does
 * not, whether at first use or, as Deno does, half a second after it has started.
 */
export async function countLeaked({ countDescriptors, delay }, round) {
	await round();
	let leaked = Number.POSITIVE_INFINITY;
	for (let tries = 0; tries < 2 && leaked > 0; tries++) {
		const before = countDescriptors();
		for (let count = 0; count < 5; count++) await round();
		leaked = countDescriptors() - before;
		// The last ones may still be closing.
		for (let looks = 0; looks < 100 && leaked > 0; looks++) {
			await delay(20);
			leaked = countDescriptors() - before;
		}
	}
	return Math.max(leaked, 0);
}
