import type { Clock, Timer } from '../backend/clock.ts';

// The only runtime globals that the core uses.
declare const performance: { now(): number } | undefined;
declare function setTimeout(callback: () => void, milliseconds: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;

/** Runtimes fire a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The clock that the globals give at this moment. */
function globalClock(): Clock {
	const [set, clear] = [setTimeout, clearTimeout];
	return {
		now: typeof performance === 'undefined' ? Date.now : performance.now.bind(performance),
		startTimer(milliseconds, callback) {
			const timer = set(callback, milliseconds);
			return { cancel: () => clear(timer), unref: () => timer.unref?.() };
		},
	};
}

// Taken now, because a test may install fake timers later.
let real = globalClock();

/** Prefers a host's clock, which is real even if the fake timers came first. There is only one real time to share. */
export function adoptClock(clock: Clock): void {
	real = clock;
}

function startLongTimer(clock: Clock, milliseconds: number, callback: () => void): Timer {
	if (milliseconds <= LONGEST_TIMER) return clock.startTimer(milliseconds, callback);
	let isReferenced = true;
	let timer = clock.startTimer(LONGEST_TIMER, () => {
		timer = startLongTimer(clock, milliseconds - LONGEST_TIMER, callback);
		if (!isReferenced) timer.unref?.();
	});
	const unref = (): void => {
		isReferenced = false;
		timer.unref?.();
	};
	return { cancel: () => timer.cancel(), unref };
}

/** Real milliseconds, on a clock that never goes back. */
export const now = (): number => real.now();

/** Calls `callback` after a real delay, however long. */
export const startTimer: Clock['startTimer'] = (milliseconds, callback) => startLongTimer(real, milliseconds, callback);

/** Resolves after a real delay. */
export const sleep = (milliseconds: number): Promise<void> =>
	new Promise((resolve) => void startTimer(milliseconds, resolve));

/** Waits for `promise`, which must not reject, but no longer than `milliseconds`. Says whether it came in time. */
export function within(milliseconds: number, promise: Promise<unknown>): Promise<boolean> {
	return new Promise((resolve) => {
		const timer = startTimer(milliseconds, () => resolve(false));
		promise.then(() => {
			timer.cancel();
			resolve(true);
		});
	});
}

/** The real time. */
export const REAL_TIME: Clock = { now, startTimer };

/** The time as the caller sees it, fake or not. It is for what involves no real process. */
export const CALLERS_TIME: Clock = {
	now: () => globalClock().now(),
	startTimer: (milliseconds, callback) => startLongTimer(globalClock(), milliseconds, callback),
};

/** The time that a backend's processes live in. */
export const clockOf = (backend: { readonly simulated?: boolean; readonly worksInProcess?: boolean }): Clock =>
	backend.simulated && !backend.worksInProcess ? CALLERS_TIME : REAL_TIME;
