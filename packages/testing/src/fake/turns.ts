/** Taken before a test can install fake timers, which would otherwise hold up a process that takes no time. */
const realSetTimeout = setTimeout;

let lastTurn: Promise<void> | undefined;

/**
 * Calls `action`, which must not throw, once the bytes that are at hand have been moved, those that earlier turns
 * wrote included. A timer alone will not do: on fibjs it can overtake pending promises.
 */
export function takeTurn(action: () => void): void {
	lastTurn = Promise.resolve(lastTurn)
		.then(() => new Promise((resume) => realSetTimeout(resume, 0)))
		.then(action);
}
