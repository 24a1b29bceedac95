import type { Usage } from '../types/usage.ts';
import type { Capabilities } from './capabilities.ts';
import type { Channel } from './channel.ts';
import type { Host } from './host.ts';
import type { SpawnRequest, SyncRequest } from './request.ts';

/** All that a runtime has to provide. It gets one normalised command and moves bytes; the core does the rest. */
export interface ProcessBackend {
	/** The runtime's name, as error messages and reports show it. */
	readonly name: string;
	/** What this backend can do. The core refuses everything else before it calls `spawn`. */
	readonly capabilities: Capabilities;
	/** Why a capability is false and what to do about it, as a sentence for the `UnsupportedError`. */
	explainMissing?(capability: keyof Capabilities): string | undefined;
	/** The world around the current process. */
	readonly host: Host;
	/** It starts no real program, so the core looks for none on the disk, and wraps none in a shell. */
	readonly simulated?: boolean;
	/** It keeps a record of what it runs, so each request has its `origin`. */
	readonly records?: boolean;
	/** It is `simulated`, but does real work in this process: its limits keep the real time, and `maxMemory` is refused. */
	readonly worksInProcess?: boolean;
	/** It honours a request's `mergeStderr`, so the core needs no shell for `stderr: 'stdout'`. */
	readonly mergesStderr?: boolean;
	/**
	 * Starts a process. When it cannot start, throw an error whose `code` is the system's (`'ENOENT'`), or reject
	 * `exited` with one and leave `pid` undefined. A `hint` on that error is shown to the user.
	 */
	spawn(request: SpawnRequest): ProcessHandle;
	/** Optional: false when this process's `descriptor` cannot be given as the child's `slot`. The core then relays the bytes. */
	canShare?(descriptor: number, slot: number): boolean;
	/** Runs a process to its end without the event loop, and throws as `spawn` does. Needs `capabilities.sync`. */
	spawnSync?(request: SyncRequest): SyncOutcome;
}

/** A started process. */
export interface ProcessHandle {
	/** Undefined when the process did not start. */
	readonly pid: number | undefined;
	/** A test's mock made it up, so `pid` may be some other process's. Only `kill` is then used to end it. */
	readonly simulated?: boolean;
	/** Our ends of the descriptors, by number: a sink for `'input'`, a source for `'output'`, both for `'channel'`. */
	readonly stdio: readonly (Channel | undefined)[];
	/** Settles when the process has exited, whether or not its output has ended. */
	readonly exited: Promise<ExitStatus>;
	/** Sends a signal, by this platform's number, and says whether it went out. Never called once `exited` settled. */
	kill(signal: number): boolean;
	/** Why it ended as it did. Should the run fail, and have no other `cause`, this becomes that. */
	explainExit?(): Error | undefined;
	/** Resizes the terminal. Present when the request had `terminal`. */
	resize?(columns: number, rows: number): void;
	/** Lets this process exit while that one runs, and while its pipes are being read. Needs `capabilities.unref`. */
	unref?(): void;
	/** The `ChildProcess` of `node:child_process`, when the backend used one. */
	readonly nodeChildProcess?: object;
}

/** How a process ended: with a code or by a signal, never both. */
export type ExitStatus =
	| { readonly code: number; readonly signal?: undefined; readonly usage?: Usage }
	| {
			readonly code?: undefined;
			/** A name such as `'SIGTERM'`, this platform's number, or `''` when the runtime does not say which. */
			readonly signal: string | number;
			/** Present with `capabilities.usage`. */
			readonly usage?: Usage;
	  };

/** What a synchronous run produced. */
export interface SyncOutcome {
	/** How the process ended. */
	readonly status: ExitStatus;
	/** The bytes of each `'output'` slot, by descriptor. They may overshoot `maxBytes`: the core cuts them. */
	readonly output: readonly (Uint8Array | undefined)[];
	/** The timeout passed before the process and its output had ended. */
	readonly timedOut?: boolean;
	/** The process was sent SIGKILL because it outlasted `forceKillAfter`. */
	readonly forced?: boolean;
	/** What the request's `survey` printed, and the pid of the process that was then signalled. */
	readonly survey?: { readonly pid: number; readonly output: string };
}
