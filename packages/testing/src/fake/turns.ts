import { sleep } from '../host/time.ts';

let lastTurn: Promise<void> | undefined;

/**
 * Calls `action`, which must not throw, once the bytes that are at hand have been moved, those that earlier turns
 * wrote included. A timer alone will not do: on fibjs it can overtake pending promises. The timer is a real one, since
 * a fake one would hold up a process that takes no time.
 */
export function takeTurn(action: () => unknown): void {
	lastTurn = Promise.resolve(lastTurn)
		.then(() => sleep(0))
		.then(() => void action());
}
