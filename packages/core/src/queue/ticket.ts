import type { Limit } from './limit.ts';
import { type Occupant, Place } from './place.ts';
import { Spool } from './spool.ts';

/** The limited commands on one side of a run: the one that shares its place, and those that have to find their own. */
interface Side {
	partner?: Ticket | undefined;
	readonly branches: Ticket[];
}

/**
 * One run's claim on its limits. A run shares its place with one source and one destination. Where pipes branch, each
 * further command counts for itself, and takes over the shared place when the one before it has ended.
 */
export class Ticket implements Occupant {
	readonly limits: readonly Limit[];
	readonly start: () => void;
	isWaiting = true;
	#place: Place | undefined;
	#hasLeft = false;
	#spool: Spool | undefined;
	#sources: Side | undefined;
	#destinations: Side | undefined;
	/** The runs that it is piped to or from, each with its side on which this one stands. */
	readonly #neighbours: [Ticket, Side][] = [];

	constructor(limits: readonly Limit[], start: () => void) {
		this.limits = limits;
		this.start = start;
	}

	/** Made on first use: a run with no limit and no pipe needs none. */
	get place(): Place {
		this.#place ??= new Place(this);
		return this.#place;
	}

	set place(place: Place) {
		this.#place = place;
	}

	/** Starts the run as soon as its limits allow. */
	request(): void {
		if (this.#place || this.limits.length > 0) return void this.place.request();
		if (!this.isWaiting) return;
		this.isWaiting = false;
		this.start();
	}

	/** What its sources write to while it waits. */
	get spool(): Spool {
		this.#spool ??= new Spool(() => this.place.startNow());
		return this.#spool;
	}

	relieve(): void {
		if (this.isWaiting) this.spool.open();
	}

	/** Joins a destination, and starts whichever of the two can start. */
	pipeTo(destination: Ticket): void {
		if (destination.#hasLeft) return;
		if (this.#hasLeft) return void destination.place.request();
		this.#destinations ??= { branches: [] };
		destination.#sources ??= { branches: [] };
		const isBranch = [this.#enlist(destination, this.#destinations), destination.#enlist(this, destination.#sources)];
		// The others on a branch may be waiting for this very source to end, so it must not wait for them.
		if (isBranch.includes(true)) destination.relieve();
		if (isBranch.includes(true)) destination.place.request();
		else this.place.merge(destination.place);
	}

	/** It has ended, or will never start. */
	leave(): void {
		if (this.#hasLeft) return;
		this.#hasLeft = true;
		this.isWaiting = false;
		for (const [neighbour, side] of this.#neighbours) if (side.partner === this) neighbour.#promote(side);
		this.#place?.leave(this);
	}

	/** Puts `other` on one of this run's sides, and says whether that makes it a branch. */
	#enlist(other: Ticket, side: Side): boolean {
		if (!other.place.isLimited || other.place === this.place) return false;
		other.#neighbours.push([this, side]);
		if (side.partner) side.branches.push(other);
		side.partner ??= other;
		return side.partner !== other;
	}

	#promote(side: Side): void {
		do side.partner = side.branches.shift();
		while (side.partner && !side.partner.isWaiting);
		if (side.partner && !this.#hasLeft) this.place.merge(side.partner.place);
	}
}
