import type { Pending } from '../backend/channel.ts';
import { defer } from '../system/promises.ts';

/** Past this much, starting the destination is better than going on, even over a limit. */
const MOST_BYTES = 64 * 1024 * 1024;

/** Decides whether sources wait for a destination that is still queued, or their output waits in memory. */
export class Spool {
	readonly #opened = defer();
	readonly #onFull: () => void;
	#isOpen = false;
	#bytes = 0;

	constructor(onFull: () => void) {
		this.#onFull = onFull;
	}

	/** From now on the sources run ahead, because the destination cannot start before they have ended. */
	open(): void {
		this.#isOpen = true;
		this.#opened.resolve();
	}

	/** What a source has to wait for, given the size of its chunk and when the destination will have taken it. */
	pace(bytes: number, taken: Pending): Pending {
		if (!this.#isOpen) return taken && Promise.race([taken, this.#opened.promise]);
		this.#bytes += bytes;
		if (this.#bytes > MOST_BYTES) this.#onFull();
		return undefined;
	}
}
