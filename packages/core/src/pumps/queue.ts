import type { Pending } from '../backend/channel.ts';
import { type Deferred, defer } from '../system/promises.ts';

/** Hands items from a writer that pushes to one reader that pulls. */
export class Queue<Item> {
	#items: (Item | undefined)[] = [];
	#next = 0;
	#isEnded = false;
	#failure: { readonly error: unknown } | undefined;
	#arrival: Deferred | undefined;
	#emptied: Deferred | undefined;

	get size(): number {
		return this.#items.length - this.#next;
	}

	push(item: Item): void {
		if (this.#isEnded) return;
		this.#items.push(item);
		this.#wake();
	}

	/** Nothing more will come. With a `failure`, the reader gets that after the last item. */
	end(failure?: { readonly error: unknown }): void {
		if (this.#isEnded) return;
		this.#isEnded = true;
		this.#failure = failure;
		this.#wake();
	}

	/** Ends, and drops what has not been read. */
	discard(): void {
		this.#reset();
		this.end();
	}

	/** Settles once the reader has caught up, for a writer that wants to be held back. */
	whenEmpty(): Pending {
		if (this.size === 0) return undefined;
		this.#emptied ??= defer();
		return this.#emptied.promise;
	}

	/** The next item, or `undefined` at the end. */
	async read(): Promise<Item | undefined> {
		while (this.size === 0) {
			if (this.#failure) throw this.#failure.error;
			if (this.#isEnded) return undefined;
			this.#arrival ??= defer();
			await this.#arrival.promise;
		}
		const item = this.#items[this.#next];
		this.#items[this.#next++] = undefined;
		if (this.size === 0) this.#reset();
		return item;
	}

	#reset(): void {
		this.#items = [];
		this.#next = 0;
		this.#emptied?.resolve();
		this.#emptied = undefined;
	}

	#wake(): void {
		this.#arrival?.resolve();
		this.#arrival = undefined;
	}
}
