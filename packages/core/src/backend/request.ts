/** What one descriptor of the child is connected to. */
export type Slot =
	/** The null device; for descriptors 3 and up, nothing. */
	| { readonly type: 'ignore' }
	/** A descriptor of this process. Unless it is the same number, and below 3, it needs `sharedDescriptors`. */
	| { readonly type: 'inherit'; readonly descriptor: number }
	/**
	 * A pipe that the child reads (`'input'`) or writes (`'output'`). `overlapped` only matters on Windows.
	 * `mayBeHandedOver` is for a backend that has to prepare for `Channel.handOver` before the start.
	 */
	| { readonly type: 'input' | 'output'; readonly overlapped?: boolean; readonly mayBeHandedOver?: boolean }
	/** A two-way byte stream for messages. The core has already put its number in `NODE_CHANNEL_FD`. */
	| { readonly type: 'channel' }
	/** The output of another process, from `Channel.handOver()`. */
	| { readonly type: 'handover'; readonly token: unknown };

/** The child's environment, as changes: copying the current one is slow, and on Deno needs a permission. */
export interface EnvironmentChanges {
	/** Whether to start from this process's current environment, or from nothing. */
	readonly inherit: boolean;
	/** The variables to set. `undefined` removes one. */
	readonly variables: Readonly<Record<string, string | undefined>>;
}

/** One command, checked and normalised. No string in it holds a NUL, and it involves no shell of the backend's. */
export interface SpawnRequest {
	/** A path, relative to `cwd`, or a name to find on the child's `PATH`. */
	readonly file: string;
	/** The arguments after the program's name. */
	readonly args: readonly string[];
	/** An absolute path, or `undefined` for the current directory. */
	readonly cwd: string | undefined;
	/** `undefined` for this process's current environment. */
	readonly env: EnvironmentChanges | undefined;
	/** At least three slots, by descriptor. */
	readonly stdio: readonly Slot[];
	/** Descriptor 2 goes wherever 1 does. Only asked of a backend that is `simulated` or `mergesStderr`. */
	readonly mergeStderr?: boolean;
	/** For a backend that `records`: the command before the core wrapped or resolved it, and a mask for its `redact`. */
	readonly origin?: { readonly file: string; readonly args: readonly string[]; mask?(text: string): string };
	/** What the child sees as its own name. */
	readonly argv0?: string;
	/** The user to run as. */
	readonly uid?: number;
	/** The group to run as. */
	readonly gid?: number;
	/** Start a new session and process group. */
	readonly detached?: boolean;
	/** Run under a pseudo-terminal: slot 0 writes to it, slot 1 reads from it, and slot 2 is unused. */
	readonly terminal?: { readonly columns: number; readonly rows: number };
	/** It is a tool of the library's own, such as `ps`, which a test's mock of the runtime should not be shown. */
	readonly isTool?: boolean;
	/** On Windows, open no console window. */
	readonly windowsHide?: boolean;
	/** On Windows, join `args` with spaces and quote nothing. */
	readonly windowsVerbatimArguments?: boolean;
	/** On Windows, the `taskkill` that ends the process with its tree. Only `spawnSync` has to act on it. */
	readonly windowsTaskkill?: string;
}

/** A command for `spawnSync`, with the limits that the core cannot enforce while it is blocked. */
export interface SyncRequest extends SpawnRequest {
	/** The bytes for each `'input'` slot, by descriptor. A child that does not read them is no error. */
	readonly input: readonly (Uint8Array | undefined)[];
	/** By descriptor: end the process when it has written more than this. */
	readonly maxBytes: readonly number[];
	/** End the process after this many milliseconds. Once it is ended, do not wait for output that a descendant holds. */
	readonly timeout: number | undefined;
	/** The signal that ends the process. */
	readonly killSignal: number;
	/** Follow `killSignal` with SIGKILL after this many milliseconds. */
	readonly forceKillAfter: number | undefined;
	/** After the exit, wait this many milliseconds at most for output that a descendant holds open. */
	readonly drainTimeout: number | undefined;
	/** The caller set one of these limits, as opposed to leaving all at their defaults. */
	readonly limited: boolean;
	/** A program that lists the processes. A backend that can runs it just before the first signal, for `SyncOutcome.survey`. */
	readonly survey?: {
		readonly file: string;
		readonly args: readonly string[];
		readonly env: EnvironmentChanges['variables'];
	};
}
