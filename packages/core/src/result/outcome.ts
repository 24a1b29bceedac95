import type { ExitStatus } from '../backend/backend.ts';
import type { Capture } from '../pumps/capture.ts';

/** Why this process ended the child. Only the first reason counts. */
export type Reason =
	| { readonly type: 'timeout'; readonly isIdle?: boolean }
	| { readonly type: 'maxMemory'; readonly bytes: number }
	| { readonly type: 'cancel'; readonly isGraceful: boolean; readonly cause: unknown }
	| { readonly type: 'maxBuffer'; readonly name: string; readonly limit: number; readonly unit: string };

/** Something that was thrown, which may be any value, `undefined` included. */
export interface Thrown {
	readonly cause: unknown;
	readonly hint?: string | undefined;
}

/** All that happened in one run, synchronous or not, from which its result is made. */
export interface Outcome {
	/** It never started. */
	startFailure?: Thrown;
	reason?: Reason;
	status?: ExitStatus;
	/** The first error of a source, a target, a transform or the channel, or the one given to `kill()`. */
	failure?: Thrown;
	/** What the backend says of its exit. That alone is no failure. */
	explanation?: Error;
	/** It was sent SIGKILL because it outlasted `forceKillAfterDelay`. */
	isForced?: boolean;
	/** It was told to end, and some of its output then did not arrive in time. */
	isCut?: boolean;
	/** Its status is the doing of a pipe that we closed on it, or of a loop that was left, and so is no failure. */
	isExcused?: boolean;
	captures: readonly Capture[];
	ipcOutput: unknown[];
}

/** A result or an error, as the core handles it. The public types narrow the fields by the options. */
export interface Settled {
	readonly failed: boolean;
	readonly pipedFrom: Settled[];
}

/** Whether a child ended in one of the ways that are no failure. */
export const isSuccess = (
	status: ExitStatus | undefined,
	{ successCodes }: { readonly successCodes: readonly number[] },
): boolean => successCodes.includes(status?.code as number);
