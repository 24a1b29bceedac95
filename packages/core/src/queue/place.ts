import type { Claimant, Limit } from './limit.ts';

/** A command that runs in a place. */
export interface Occupant {
	place: Place;
	readonly limits: readonly Limit[];
	isWaiting: boolean;
	/** Never throws. */
	start(): void;
	/** Its sources have to be let run ahead of it. */
	relieve(): void;
}

/** A position in the `concurrency` queues. A straight pipeline shares one, so that it can never wait for itself. */
export class Place implements Claimant {
	awaited: Limit | undefined;
	#occupants: Occupant[];
	#held: Limit[] = [];

	constructor(occupant: Occupant) {
		this.#occupants = [occupant];
	}

	get isLimited(): boolean {
		return this.#held.length > 0 || this.#occupants.some(({ limits }) => limits.length > 0);
	}

	/** Queues for each limit that a waiting occupant is under, one after another, and then starts them all. */
	request(): void {
		const wanted = this.#occupants.flatMap(({ isWaiting, limits }) => (isWaiting ? limits : []));
		const [next] = wanted.filter((limit) => !this.#held.includes(limit)).sort((a, b) => a.rank - b.rank);
		if (!next) return void this.startNow();
		// Only a command that is already running is reason enough to hold a limit out of turn.
		const isInUse = (limit: Limit): boolean =>
			this.#occupants.some((each) => !each.isWaiting && each.limits.includes(limit));
		const mayKeep = (limit: Limit): boolean => isInUse(limit) || (wanted.includes(limit) && limit.rank < next.rank);
		const spare = this.#held.filter((limit) => !mayKeep(limit));
		const previous = this.awaited;
		this.#held = this.#held.filter(mayKeep);
		this.awaited = next;
		for (const limit of previous && previous !== next ? [previous, ...spare] : spare) limit.release(this);
		if (this.awaited === next && previous !== next) next.acquire(this);
		if (this.awaited && this.#held.length > 0) for (const each of findCircle(this)) each.relieve();
	}

	grant(limit: Limit): void {
		this.#held.push(limit);
		this.awaited = undefined;
		this.request();
	}

	relieve(): void {
		for (const occupant of this.#occupants) occupant.relieve();
	}

	/** Starts those that are waiting, whether or not it has every limit. */
	startNow(): void {
		const waiting = this.#occupants.filter(({ isWaiting }) => isWaiting);
		this.#withdraw();
		for (const occupant of waiting) occupant.isWaiting = false;
		for (const occupant of waiting) occupant.start();
	}

	/** Makes the two places one. A limit that both hold gets a place back. */
	merge(other: Place): void {
		if (other === this) return void this.request();
		// Whichever is in a queue keeps its position there.
		const [kept, dropped] = this.awaited || !other.awaited ? [this, other] : [other, this];
		for (const occupant of dropped.#occupants) occupant.place = kept;
		kept.#occupants.push(...dropped.#occupants.splice(0));
		dropped.#withdraw();
		const gained = dropped.#held.filter((limit) => !kept.#held.includes(limit));
		if (kept.awaited && gained.includes(kept.awaited)) kept.#withdraw();
		for (const limit of gained) limit.holders.add(kept);
		kept.#held.push(...gained);
		for (const limit of dropped.#held.splice(0)) limit.release(dropped);
		kept.request();
	}

	/** An occupant has ended. */
	leave(occupant: Occupant): void {
		this.#occupants = this.#occupants.filter((each) => each !== occupant);
		if (this.#occupants.length > 0) return void (this.awaited && this.request());
		this.#withdraw();
		for (const limit of this.#held.splice(0)) limit.release(this);
	}

	#withdraw(): void {
		this.awaited?.release(this);
		this.awaited = undefined;
	}
}

/** The claimants that `first` is waiting for, if they are all waiting for each other. Otherwise none. */
function findCircle(first: Claimant): Iterable<Claimant> {
	const circle = new Set([first]);
	for (const { awaited } of circle) {
		if (!awaited) return [];
		for (const holder of awaited.holders) circle.add(holder);
	}
	return circle;
}
