// The only runtime globals that the core uses: every runtime has these three.
declare const performance: { now(): number };
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

// Runtimes fire a longer timer at once.
const LONGEST_TIMER = 2 ** 31 - 1;

/** Milliseconds on a clock that never goes back. */
export const now = (): number => performance.now();

/** Calls `callback` after any delay, however long. Returns a function that cancels it. */
export function startTimer(milliseconds: number, callback: () => void): () => void {
	let timer: unknown;
	const wait = (left: number): void => {
		const next = left > LONGEST_TIMER ? () => wait(left - LONGEST_TIMER) : callback;
		timer = setTimeout(next, Math.min(left, LONGEST_TIMER));
	};
	wait(milliseconds);
	return () => clearTimeout(timer);
}

/** Resolves after a delay. */
export const sleep = (milliseconds: number): Promise<void> =>
	new Promise((resolve) => void startTimer(milliseconds, resolve));

/** Waits for `promise`, which must not reject, but no longer than `milliseconds`. Says whether it came in time. */
export function within(milliseconds: number, promise: Promise<unknown>): Promise<boolean> {
	return new Promise((resolve) => {
		const cancel = startTimer(milliseconds, () => resolve(false));
		promise.then(() => {
			cancel();
			resolve(true);
		});
	});
}
