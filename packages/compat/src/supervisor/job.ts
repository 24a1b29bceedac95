import type { SyncLimits, SyncOutcome, SyncRequest } from '@polyspawn/core';

/** The API that starts the process. */
export type Starter = 'childProcess' | 'deno' | 'bun';

/** One synchronous run. Bytes cross as bare buffers: Deno visits each element of a typed array, taking seconds for 10 MB. */
export interface Job extends SyncLimits {
	readonly starter: Starter;
	readonly file: string;
	readonly args: readonly string[];
	/** The options of that API. */
	readonly options: object;
	/** This Bun would give the child every open file, those that the supervisor's thread opened included. */
	readonly leaksFiles?: boolean;
	readonly input: readonly (ArrayBuffer | undefined)[];
	readonly windowsTaskkill: string | undefined;
	readonly survey: SyncRequest['survey'];
}

/** How a job went. */
export type Reply =
	| { readonly error: { readonly name: string; readonly message: string; readonly code: string | undefined } }
	| (Omit<SyncOutcome, 'output'> & { readonly output: readonly (ArrayBuffer | undefined)[] });

/** Has a job done where there is an event loop, and blocks meanwhile. Gives nothing if no such place can be had. */
export type Supervisor = (job: Job) => Reply | undefined;
