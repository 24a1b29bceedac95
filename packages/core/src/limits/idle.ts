import type { Clock, Timer } from '../backend/clock.ts';

/** Output that is waiting in a pipe may be delivered after a timer that was due later, so a silence is checked twice. */
const CONFIRM_MILLISECONDS = 25;

/** `idleTimeout`: notices when a child has printed nothing for so long. */
export class IdleWatch {
	readonly #limit: number;
	readonly #clock: Clock;
	readonly #isExcused: () => boolean;
	readonly #onIdle: () => void;
	#heardAt: number;
	#timer: Timer;

	/** `isExcused` says that the silence is not the child's doing, as when a slow reader is holding it back. */
	constructor(limit: number, clock: Clock, isExcused: () => boolean, onIdle: () => void) {
		this.#limit = limit;
		this.#clock = clock;
		this.#isExcused = isExcused;
		this.#onIdle = onIdle;
		this.#heardAt = clock.now();
		this.#timer = clock.startTimer(limit, () => this.#check(false));
	}

	/** Some output has moved. It only notes the time, since setting a timer for each chunk would be slow. */
	hear(): void {
		this.#heardAt = this.#clock.now();
	}

	stop(): void {
		this.#timer.cancel();
	}

	#check(isConfirming: boolean): void {
		if (this.#isExcused()) this.hear();
		const left = this.#heardAt + this.#limit - this.#clock.now();
		if (left <= 0 && isConfirming) this.#onIdle();
		else this.#timer = this.#clock.startTimer(left > 0 ? left : CONFIRM_MILLISECONDS, () => this.#check(left <= 0));
	}
}
