import type { Limit } from './limit.ts';

/** A command that runs in a place. */
export interface Occupant {
	place: Place;
	/** Starts it, unless it has started or ended. Never throws. */
	start(): void;
}

/** The right to run under some limits. A pipeline shares one, so that it can never wait for itself. */
export class Place {
	readonly #occupants = new Set<Occupant>();
	#held: Limit[] = [];
	#wanted: Limit[];

	constructor(occupant: Occupant, limits: readonly Limit[]) {
		this.#occupants.add(occupant);
		this.#wanted = [...limits];
	}

	/** Queues under each limit in turn, then starts every occupant. */
	request(): void {
		const [next] = this.#wanted;
		if (next) next.acquire(this.#granted);
		else for (const occupant of [...this.#occupants]) occupant.start();
	}

	readonly #granted = (): void => {
		this.#held.push(this.#wanted.shift() as Limit);
		this.request();
	};

	/** Makes the two places one. If either is already running under a limit, both run now. */
	merge(other: Place): void {
		if (other === this) return;
		const isRunning = (place: Place): boolean => place.#wanted.length === 0 && place.#held.length > 0;
		const prefersOther = !isRunning(this) && (isRunning(other) || this.#wanted.length === 0);
		const [kept, dropped] = prefersOther ? [other, this] : [this, other];
		for (const occupant of dropped.#occupants) {
			kept.#occupants.add(occupant);
			occupant.place = kept;
		}
		// A limit that only the dropped place was under goes on counting it.
		const spare = dropped.#held.filter((limit) => kept.#held.includes(limit) || kept.#wanted.includes(limit));
		kept.#held.push(...dropped.#held.filter((limit) => !spare.includes(limit)));
		dropped.#held = spare;
		dropped.#vacate();
		if (kept.#wanted.length === 0) kept.request();
	}

	/** An occupant has ended. */
	leave(occupant: Occupant): void {
		if (this.#occupants.delete(occupant) && this.#occupants.size === 0) this.#vacate();
	}

	#vacate(): void {
		this.#wanted[0]?.withdraw(this.#granted);
		this.#wanted = [];
		for (const limit of this.#held.splice(0)) limit.release();
	}
}
