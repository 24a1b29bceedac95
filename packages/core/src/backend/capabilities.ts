/**
 * What a backend can do. An absent capability is false, so a later release can add one without breaking a backend.
 * Asking for what is missing throws an `UnsupportedError` before anything is spawned.
 */
export interface Capabilities {
	/** `runSync` and `$.sync`. */
	readonly sync?: boolean;
	/** `spawnSync` cannot end a process, so a synchronous run is refused the options that would: `timeout` and its like. */
	readonly syncIgnoresLimits?: boolean;
	/** Pipes on descriptors 3 and up. */
	readonly extraDescriptors?: boolean;
	/** A descriptor of this process, given by its number, as a descriptor of the child: `stdout: 2`. */
	readonly sharedDescriptors?: boolean;
	/** A message channel on a descriptor of its own: `ipc: true`. `ipc: 'stdio'` needs no capability. */
	readonly ipc?: boolean;
	/** The `terminal` option. */
	readonly terminal?: boolean;
	/** The `argv0` option. */
	readonly argv0?: boolean;
	/** The `uid` and `gid` options. */
	readonly userIds?: boolean;
	/** The `detached` option, and `cleanup: 'always'`, whose watcher has to outlive this process's group. */
	readonly detached?: boolean;
	/** `subprocess.unref()`. */
	readonly unref?: boolean;
	/** The `forwardSignals` option. Needs `host.onSignal`. */
	readonly forwardSignals?: boolean;
	/** Node streams, as stdio values and from `readable()`, `writable()` and `duplex()`. Needs `host.streams`. */
	readonly nodeStreams?: boolean;
	/** `readableStream()`, `writableStream()` and `transformStream()`. Needs `host.streams`. */
	readonly webStreams?: boolean;
	/** A plain run's pipes are not sockets, so the child can open `/dev/stdout`. A fact: nothing is refused for it. */
	readonly realPipes?: boolean;
	/** Death by a signal that has no name is told apart from exit code 0. A fact: nothing is refused for it. */
	readonly unnamedSignals?: boolean;
	/** The runtime reads output into memory unasked, so a slow reader does not stall the child. A fact, and a fault. */
	readonly readsAhead?: boolean;
	/** The runtime sends SIGKILL to a worker's children when the worker ends, whatever `cleanup` says. A fact, and a fault. */
	readonly killsWithWorker?: boolean;
	/** Results have `usage`. A fact: nothing is refused for it. */
	readonly usage?: boolean;
}
