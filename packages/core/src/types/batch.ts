import type { Arguments } from './methods.ts';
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

/** A command of `runAll()` with a name or options of its own, which go on top of those of the batch. */
export interface NamedCommand extends Options {
	/** What `output` and `progress` call it. Default: the start of the command. */
	readonly name?: string | undefined;
	/** A string to split at its spaces, or to give to the `shell`; or a file and its arguments. */
	readonly command: string | Arguments;
}

/** The options of `runAll()`. All but these apply to each command. */
export interface RunAllOptions extends Options {
	/** How many commands run at once. Default: the number of CPUs, or with `stopOn: 'exit'` all of them. */
	readonly concurrency?: number | undefined;
	/** Show the output: each line behind its command's name as it comes, or in one block as each command ends. */
	readonly output?: 'prefixed' | 'grouped' | undefined;
	/** Show on stderr what is running, done and failed, and a summary. Default: `false`. */
	readonly progress?: boolean | undefined;
	/** What cancels the other commands: a failure, unless `reject` is `false`, or any exit. Default: `'failure'`. */
	readonly stopOn?: 'failure' | 'exit' | undefined;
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
