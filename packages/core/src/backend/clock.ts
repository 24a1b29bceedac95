/** The real time, whatever a test has done to the global timers. */
export interface Clock {
	/** Milliseconds on a clock that never goes back. */
	now(): number;
	/** Calls `callback` once, after a delay below 2 ** 31 milliseconds. */
	startTimer(milliseconds: number, callback: () => void): Timer;
}

/** A call that is waiting for its time. */
export interface Timer {
	/** Calls it off. Does nothing once it has fired. */
	cancel(): void;
	/** Lets this process exit before it fires. */
	unref?(): void;
}
