import type { Timer } from '../backend/clock.ts';
import { startTimer } from '../system/clock.ts';

const GRACE_MILLISECONDS = 100;
const GRACE_BYTES = 64 * 1024;

/** How a child was writing when its pipe was closed on it. */
export type CutOff = 'idle' | 'flooding';

/** Lets an output that nobody wants go on a little, in case it is about to end by itself. */
export class Grace {
	readonly #cut: (how: CutOff) => void;
	#bytes = 0;
	#timer: Timer | undefined;

	constructor(cut: (how: CutOff) => void) {
		this.#cut = cut;
	}

	/** The time only starts to count at the first write: a child that writes nothing more is left alone. */
	spend(bytes: number): void {
		this.#bytes += bytes;
		if (this.#bytes > GRACE_BYTES) this.#cut('flooding');
		else this.#timer ??= startTimer(GRACE_MILLISECONDS, () => this.#cut('idle'));
	}

	cancel(): void {
		this.#timer?.cancel();
	}
}
