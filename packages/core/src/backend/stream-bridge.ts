import type { Pending, Sink, Source } from './channel.ts';

/** Conversions between the core's sources and sinks and the runtime's stream classes. */
export interface StreamBridge {
	/** The descriptor behind a Node stream, when a child can use it directly. `isRead` says that the child is to read it. */
	descriptorOf(stream: object, isRead?: boolean): number | undefined;
	/** Keeps this process from reading ahead on a stream that a child is to read. Returns what lets it go on. */
	suspend?(stream: object): () => void;
	/** Reads a Node stream. `onError` hears of a failure even between reads. */
	toSource(stream: object, onError: (error: unknown) => void): Source<unknown>;
	/**
	 * Writes to a Node stream. `onError` hears of a failure even between writes, `onEnd` that its owner ended it, and
	 * `onWritten` of each chunk that the stream has dealt with, which may be long after it took it.
	 */
	toSink(stream: object, onError: (error: unknown) => void, onEnd?: () => void, onWritten?: () => void): Sink<unknown>;
	/** Bytes as the runtime's streams carry them. Code written for Node expects a `Buffer`, in a web stream too. */
	toChunk(bytes: Uint8Array): Uint8Array;
	/** Builds `subprocess.stdout` and its like. */
	exposeOutput(port: OutputPort): object;
	/** Builds `subprocess.stdin` and its like. */
	exposeInput(port: InputPort): object;
	/** Builds `subprocess.readable()`, `writable()` or `duplex()`, according to the sides given. */
	convert(conversion: Conversion): object;
	/** The web counterpart of what `convert` builds. */
	toWeb(stream: object): object;
}

/** How one of the child's descriptors stopped. */
export interface Closure {
	/** It reached its end, as opposed to being cut. */
	readonly ended: boolean;
	/** What cut it, if it was an error. */
	readonly error?: unknown;
}

/** One of the child's descriptors, as a stream sees it. */
export interface Port {
	/** Its chunks are arbitrary values instead of bytes. */
	readonly objectMode: boolean;
	/** Calls `listener` once it has stopped: at once, if it already has. */
	watch(listener: (closure: Closure) => void): void;
	/** Cuts it. An error fails the run. */
	destroy(error?: unknown): void;
}

/** An output of the child. */
export interface OutputPort extends Port {
	/** All of it is kept for the result, so a reader can start late, and gains nothing by stalling the child. */
	readonly isCaptured: boolean;
	/** It holds nothing that `attach` would replay. */
	readonly isEmpty: boolean;
	/** Gives `sink` what has been kept so far, then the rest. Returns a function that detaches it. */
	attach(sink: Sink<unknown>, options?: { readonly absence?: Absence }): () => void;
}

/** Lets a run finish although a stream was taken and never read. */
export interface Absence {
	/** Whether its owner has yet to read anything. */
	isUnread(): boolean;
	/** Too much has piled up, and no more is coming. A reader that starts after all has to get this error. */
	onLost(error: Error): void;
}

/** An input of the child. */
export interface InputPort extends Port {
	/** Settles when there is room for more. Never fails: a child may stop reading. */
	write(chunk: unknown): Pending;
	/** Signals the end of the input. */
	end(): Pending;
}

/** A whole subprocess as one stream, which ends when the subprocess does and fails when it fails. */
export interface Conversion {
	/** The side to read. */
	readonly readable?: {
		readonly source: Source<unknown>;
		readonly port: Port;
		readonly objectMode: boolean;
		/** What `setEncoding()` has set on the descriptor's own stream. */
		readonly encoding: string | undefined;
	};
	/** The side to write. */
	readonly writable?: { readonly sink: Sink<unknown>; readonly port: Port };
	/** Settles with the subprocess. */
	readonly done: Promise<unknown>;
}
