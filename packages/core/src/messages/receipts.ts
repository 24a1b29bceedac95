import { startTimer } from '../system/clock.ts';
import type { Letter } from './inbox.ts';

// The sender of a `strict` message is told whether anybody took it.

/** How long such a message waits for a listener, which is between two calls perhaps, before it is refused. */
const GRACE_MILLISECONDS = 100;

/** Whether a message was taken, or `undefined` when the channel closed before that was known. */
export type Receipt = boolean | undefined;

/** The sender's side: the messages whose receipt has yet to come. */
export class Receipts {
	readonly #waiting = new Map<number, (receipt: Receipt) => void>();
	#nextId = 0;

	get areAwaited(): boolean {
		return this.#waiting.size > 0;
	}

	createId(): number {
		return this.#nextId++;
	}

	expect(id: number): Promise<Receipt> {
		return new Promise((resolve) => this.#waiting.set(id, resolve));
	}

	settle(id: number, receipt: Receipt): void {
		this.#waiting.get(id)?.(receipt);
		this.#waiting.delete(id);
	}

	/** None will come. */
	abandon(): void {
		for (const id of this.#waiting.keys()) this.settle(id, undefined);
	}
}

/** The receiver's side: calls `reply` once the letter has been taken, or has waited too long. */
export function acknowledge(letter: Letter, reply: (received: boolean) => void): void {
	const answer = (received: boolean): void => {
		timer.cancel();
		letter.isRefused = !received;
		letter.onTaken = undefined;
		reply(received);
	};
	const timer = startTimer(GRACE_MILLISECONDS, () => answer(false));
	letter.onTaken = () => answer(true);
}
