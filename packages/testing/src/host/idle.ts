import { startTimer } from './time.ts';

/** Resolves with true once this process has nothing left to do, or with false after `limit` milliseconds. */
export function untilIdle(limit: number): Promise<boolean> {
	return new Promise((resolve) => {
		const settle = (isIdle: boolean) => {
			timer.cancel();
			process.off('beforeExit', onIdle);
			// A timer, so that the runtime sees new work and does not go on to exit.
			startTimer(0, () => resolve(isIdle));
		};
		const onIdle = () => settle(true);
		const timer = startTimer(limit, () => settle(false));
		timer.unref?.();
		process.on('beforeExit', onIdle);
	});
}
