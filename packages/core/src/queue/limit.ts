import { invalid } from '../system/shapes.ts';

/** The `concurrency` of one bound instance: so many places, given out in the order they were asked for. */
export class Limit {
	#free: number;
	readonly #waiting = new Set<() => void>();
	#isGranting = false;

	constructor(concurrency: unknown) {
		const isCount = Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY;
		if (!isCount || (concurrency as number) < 1)
			throw invalid('The `concurrency` option', 'a positive integer', concurrency);
		this.#free = concurrency as number;
	}

	/** Calls `grant` once a place is free, which may be at once. */
	acquire(grant: () => void): void {
		this.#waiting.add(grant);
		this.#grant();
	}

	/** Leaves the queue. */
	withdraw(grant: () => void): void {
		this.#waiting.delete(grant);
	}

	release(): void {
		this.#free++;
		this.#grant();
	}

	#grant(): void {
		// A command that ends as it starts releases from within its grant, which must not recurse.
		if (this.#isGranting) return;
		this.#isGranting = true;
		for (const grant of this.#waiting) {
			if (this.#free === 0) break;
			this.#waiting.delete(grant);
			this.#free--;
			grant();
		}
		this.#isGranting = false;
	}
}
