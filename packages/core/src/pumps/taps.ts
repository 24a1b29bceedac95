import type { Pending } from '../backend/channel.ts';
import type { Closure } from '../backend/stream-bridge.ts';
import { defer, ignore } from '../system/promises.ts';

/** Something that is given each chunk of an outlet. Its calls may overlap, and its promises never reject. */
export interface Tap {
	/** A promise holds the child back. */
	write(chunk: unknown): Pending | void;
	/** A promise holds the result back. */
	finish(closure: Closure): Pending | void;
	/** It consumes the output: once the last such tap has left, the child's further writes fail. */
	readonly isReader?: boolean;
	/** It leads to another subprocess. */
	readonly isPipe?: boolean;
	/** It is done with a chunk once `write` has settled. */
	readonly isBrief?: boolean;
}

/** The taps of one outlet. The slowest of them sets the child's pace. */
export class Taps extends Set<Tap> {
	#isHurried = false;
	#resume: () => void = ignore;

	/** Whether any tap has that trait. */
	any(trait: 'isReader' | 'isPipe'): boolean {
		for (const tap of this) if (tap[trait]) return true;
		return false;
	}

	/** Whether all are done with a chunk before the next one is read. */
	get areBrief(): boolean {
		for (const tap of this) if (!tap.isBrief) return false;
		return !this.#isHurried;
	}

	/** Gives each the chunk. Pending until all have room for more. */
	write(chunk: unknown): Pending {
		const waits: Promise<void>[] = [];
		for (const tap of this) {
			const pending = tap.write(chunk);
			if (pending) waits.push(pending);
		}
		if (waits.length === 0 || this.#isHurried) return undefined;
		const { promise, resolve } = defer();
		this.#resume = resolve;
		Promise.all(waits).then(() => resolve());
		return promise;
	}

	/** From now on no tap holds the output back. */
	hurry(): void {
		this.#isHurried = true;
		this.#resume();
	}

	/** Tells each that the output has stopped, and lets go of them. */
	finish(closure: Closure): (Pending | void)[] {
		const taps = [...this];
		this.hurry();
		this.clear();
		return taps.map((tap) => tap.finish(closure));
	}
}
