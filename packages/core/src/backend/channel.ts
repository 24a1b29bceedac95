/** Nothing when the work is already done, otherwise a promise of its end. It lets synchronous runs share the code. */
export type Pending = Promise<void> | undefined;

/** Something to pull chunks from, one `read()` at a time. It reads little ahead, so that a slow reader stalls the writer. */
export interface Source<Chunk = Uint8Array> {
	/** The next chunk, which the caller may keep, or `undefined` at the end. What came before an exit is never lost. */
	read(): Promise<Chunk | undefined>;
	/**
	 * Optional: as `read()`, for a caller that is done with the chunk by its next call, so that one buffer can serve.
	 * The chunk may go to a sink of the same backend, which then has to be done with it when `write()` settles.
	 */
	borrow?(): Promise<Chunk | undefined>;
	/** Lets go, at any time and any number of times. A pending `read()` settles; its outcome is ignored. */
	close(error?: unknown): Pending | void;
	/** Optional, where other threads do the reading: settles once they have got through what is waiting now. */
	catchUp?(): Promise<void>;
}

/** Something to push chunks into. The next call comes only once the last has settled, except for `close()`. */
export interface Sink<Chunk = Uint8Array> {
	/** Settles when there is room for more. Fails when the reader has gone. */
	write(chunk: Chunk): Pending | void;
	/** Delivers what is left, then signals the end. */
	end(): Pending | void;
	/** Lets go without delivering, at any time and any number of times. A pending `write()` may never settle. */
	close(error?: unknown): Pending | void;
}

/** Our end of one of the child's descriptors. */
export interface Channel {
	/** What the child writes. */
	readonly source?: Source;
	/** What the child reads. */
	readonly sink?: Sink;
	/**
	 * Optional: lets a second process read this output directly. It is asked only of a source that was never read, and
	 * what it returns comes back to the same backend as a `'handover'` slot. The source is read again, for whatever
	 * that process left, only once it has exited. With `undefined`, the core relays the bytes as usual.
	 */
	handOver?(): unknown;
}
