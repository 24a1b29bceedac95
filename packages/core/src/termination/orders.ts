/** What is left to do about some processes when this one can no longer do it. Times are in milliseconds. */
export interface Orders {
	readonly pids: readonly number[];
	/** The signal that they have yet to get. */
	readonly signal?: number | undefined;
	/** If Ctrl-C is what ends this process, how long they get to act on it before `signal`. */
	readonly courtesy?: number | undefined;
	/** It was Ctrl-C. */
	readonly wasInterrupted?: boolean | undefined;
	/** How long after `signal` SIGKILL follows, if it does. */
	readonly forceAfter: number | undefined;
	/** The marker of descendants that have yet to be found. */
	readonly marker?: string | undefined;
	/** The child, if descendants in any session but its and this process's are to be left. */
	readonly leader?: number | undefined;
}
