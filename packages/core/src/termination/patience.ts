/** How long a run that was told to end goes on waiting once its child has exited, in milliseconds. */
export interface Patience {
	/** For descendants that hold a pipe open, as long as output keeps coming. */
	readonly descendants: number;
	/** For a transform or a target that makes no progress. */
	readonly stall: number;
	/** For everything together. */
	readonly total: number;
}

/** How often progress is checked. Every wait lasts at least this long. */
export const CHECK_MILLISECONDS = 250;

/** For a run that succeeds if its output arrives. */
export const WHILE_IT_MAY_SUCCEED: Patience = { descendants: 5000, stall: 5000, total: 30_000 };

/** For a run that fails anyway, whose caller mostly wants to hear of that. */
export const ONCE_IT_HAS_FAILED: Patience = { descendants: 250, stall: 1000, total: 5000 };

/** How often it looks whether the descendants have finished shutting down after a forwarded signal. */
export const SHUTDOWN_MILLISECONDS = 50;
