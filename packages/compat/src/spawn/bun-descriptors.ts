/**
 * Our end of a descriptor above 2, from the `stdio` of a process of Bun's, given the `stdio` that it was started with.
 * Bun 1.2.0 leaves the ignored ones out of its list. It is here because the supervisor's thread needs it too.
 */
export function extraDescriptor(ends: readonly unknown[], asked: readonly unknown[], descriptor: number): number {
	const ignored = asked.slice(3, descriptor).filter((each) => each === 'ignore').length;
	const isPacked = ends.slice(3).every((end) => typeof end === 'number');
	return ends[isPacked ? descriptor - ignored : descriptor] as number;
}
