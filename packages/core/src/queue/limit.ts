import { invalid } from '../system/shapes.ts';

/** Whoever holds or wants one of a limit's places. */
export interface Claimant {
	/** The limit that it is waiting for, if any. */
	readonly awaited: Limit | undefined;
	/** It has got the place that it asked for. */
	grant(limit: Limit): void;
	/** It is waiting in a circle with others, and has to let its running commands finish without the rest. */
	relieve(): void;
}

let limits = 0;

/** The `concurrency` of one bound instance: so many places, given out in the order they were asked for. */
export class Limit {
	/** Limits are always queued for in this order, the newest first, so that two claimants cannot each hold half. */
	readonly rank = -limits++;
	readonly holders = new Set<Claimant>();
	readonly #size: number;
	readonly #waiting = new Set<Claimant>();
	#isGranting = false;

	constructor(concurrency: unknown) {
		const isCount = Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY;
		if (!isCount || (concurrency as number) < 1)
			throw invalid('The `concurrency` option', 'a positive integer', concurrency);
		this.#size = concurrency as number;
	}

	/** Grants a place once one is free, which may be at once. */
	acquire(claimant: Claimant): void {
		this.#waiting.add(claimant);
		this.#grant();
	}

	/** Leaves the queue, or gives up the place. */
	release(claimant: Claimant): void {
		this.#waiting.delete(claimant);
		if (this.holders.delete(claimant)) this.#grant();
	}

	#grant(): void {
		// A command that ends as it starts releases from within its grant, which must not recurse.
		if (this.#isGranting) return;
		this.#isGranting = true;
		for (const claimant of this.#waiting) {
			if (this.holders.size >= this.#size) break;
			this.#waiting.delete(claimant);
			this.holders.add(claimant);
			claimant.grant(this);
		}
		this.#isGranting = false;
	}
}
