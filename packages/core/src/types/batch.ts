import type { Optional, Options } from './options.ts';
import type { AbortSignalLike } from './platform.ts';
import type { Result } from './result.ts';

/** How far `runAll()` has come. */
export interface Progress {
	/** How many commands have ended, failures included. */
	readonly completed: number;
	/** How many of those failed. */
	readonly failed: number;
	/** How many commands there are. */
	readonly total: number;
	/** The place in the input of the one that just ended. */
	readonly index: number;
	/** Its result or error. */
	readonly result: Result;
}

/** The options of `runAll()`. All but these two apply to each command. */
export interface RunAllOptions extends Options {
	/** How many commands run at once. Default: the number of CPUs. */
	readonly concurrency?: number | undefined;
	/** Called after each command. */
	readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** The options of `retry()`. */
export type RetryOptions = Optional<{
	/** How many more attempts may follow the first. Default: 3. */
	retries: number;
	/** Milliseconds before the second attempt. Default: 100. */
	delay: number;
	/** What each further delay is multiplied by. Default: 2. */
	factor: number;
	/** Whether this failure deserves another attempt. Default: all do. */
	when: (error: unknown, attempt: number) => boolean | PromiseLike<boolean>;
	/** Aborting it stops the retries. */
	cancelSignal: AbortSignalLike;
}>;
