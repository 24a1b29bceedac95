import { backend } from 'polyspawn';
import { adoptClock, REAL_TIME } from '../core.ts';

if (backend.host.clock) adoptClock(backend.host.clock);

/** The real time, which a test's fake timers neither stall nor hurry. */
export const { now, startTimer } = REAL_TIME;

/** Resolves after a real delay. */
export function sleep(milliseconds: number): Promise<void> {
	return new Promise((wake) => startTimer(milliseconds, wake));
}

/** Waits for a promise, but no longer than `limit` milliseconds. Says whether it came in time. */
export function within(limit: number, promise: unknown): Promise<boolean> {
	return new Promise((resolve, reject) => {
		const timer = startTimer(limit, () => resolve(false));
		Promise.resolve(promise)
			.then(() => resolve(true), reject)
			.finally(timer.cancel);
	});
}
