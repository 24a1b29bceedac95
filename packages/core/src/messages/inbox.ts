import { type Deferred, defer } from '../system/promises.ts';

/** One message, in a chain that readers walk. What every reader has passed is left to the garbage collector. */
export interface Letter {
	readonly value: unknown;
	/** The weight of all the letters up to this one. */
	readonly total: number;
	/** Called when the first reader takes it. */
	onTaken?: (() => void) | undefined;
	/** Its sender has been told that nobody took it, so nobody may. */
	isRefused?: boolean;
	next?: Letter;
}

/** One party's place in the chain. */
export interface Reader {
	/** The next letter, or `undefined` once the channel has closed and none is left. */
	next(): Promise<Letter | undefined>;
	leave(): void;
}

/** Keeps messages until somebody takes them. Readers that wait at the same time each get every message. */
export class Inbox {
	/** How many readers are waiting or iterating. */
	readers = 0;
	#last: Letter = { value: undefined, total: 0 };
	#lastTaken: Letter = this.#last;
	#isClosed = false;
	#change: Deferred | undefined;

	/** The weight of what nobody has taken. */
	get unread(): number {
		return this.#last.total - this.#lastTaken.total;
	}

	/** Settles at the next arrival, taking, leaving or close. */
	get changed(): Promise<void> {
		this.#change ??= defer();
		return this.#change.promise;
	}

	/** `weight` is above zero. */
	add(value: unknown, weight: number): Letter {
		const letter = { value, total: this.#last.total + weight };
		this.#last.next = letter;
		this.#last = letter;
		this.notify();
		return letter;
	}

	/** Forgets the oldest letters that nobody has taken, down to that weight. */
	trim(weight: number): void {
		while (this.unread > weight && this.#lastTaken.next !== this.#last)
			this.#lastTaken = this.#lastTaken.next as Letter;
	}

	close(): void {
		this.#isClosed = true;
		this.notify();
	}

	/** Starts at the first letter that nobody has taken. */
	read(): Reader {
		let position = this.#lastTaken;
		let hasLeft = false;
		this.readers++;
		return {
			next: async () => {
				// Readers made in the same tick must all start at the same letter.
				await undefined;
				while (!hasLeft && (position.next || !this.#isClosed)) {
					if (!position.next) {
						await this.changed;
						continue;
					}
					position = position.next;
					this.#take(position);
					if (!position.isRefused) return position;
				}
				return undefined;
			},
			leave: () => {
				if (!hasLeft) this.readers--;
				hasLeft = true;
				this.notify();
			},
		};
	}

	/** Wakes whoever waits on `changed`. */
	notify(): void {
		this.#change?.resolve();
		this.#change = undefined;
	}

	#take(letter: Letter): void {
		if (letter.total <= this.#lastTaken.total) return;
		this.#lastTaken = letter;
		letter.onTaken?.();
		this.notify();
	}
}
