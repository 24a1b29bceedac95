import type { Pending } from 'polyspawn';
import { now, startTimer } from '../core.ts';

/** The longest that a script keeps the event loop to itself. */
const TURN_MILLISECONDS = 20;

/** Shares the event loop. A loop of built-ins waits for nothing, and would starve the timer that is to end it. */
export class Turns {
	#end = now() + TURN_MILLISECONDS;
	#next: Promise<void> | undefined;

	/** Nothing while the turn lasts, and then a promise of the next. */
	take(): Pending {
		if (now() < this.#end) return undefined;
		this.#next ??= new Promise((resolve) => {
			startTimer(0, () => {
				this.#next = undefined;
				this.restart();
				resolve();
			});
		});
		return this.#next;
	}

	/** For when the event loop has just had its share. */
	restart(): void {
		this.#end = now() + TURN_MILLISECONDS;
	}
}
