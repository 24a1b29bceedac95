import type { ByFlow, Chunk, Get, HasChannel, If, Listed, Merge, MessageOf, None } from './inference.ts';
import type { Messaging } from './messages.ts';
import type { Arguments, Template } from './methods.ts';
import type { OutputChunk } from './observable.ts';
import type { Optional, Options } from './options.ts';
import type {
	AbortSignalLike,
	ChildProcess,
	Duplex,
	Path,
	Readable,
	Signal,
	WebReadable,
	WebWritable,
	WellKnown,
	Writable,
} from './platform.ts';
import type { Result } from './result.ts';
import type { InputName, OutputName } from './stdio.ts';

/** Which output to read, and how. */
export type ReadableOptions = Optional<{
	/** Default: `'stdout'`. */
	from: OutputName;
	/** Give bytes instead of lines. Default: `false` for iteration, `true` for streams. A binary encoding forces it. */
	binary: boolean;
	/** Leave the newline on each line. Default: `false` for iteration, `true` for streams. */
	preserveNewlines: boolean;
}>;

/** Which output to iterate over, how, and what leaving the loop does. */
export type IterableOptions = ReadableOptions &
	Optional<{
		/** Leaving the loop early ends the subprocess, and those piped into it, which is then no failure. Default: `false`. */
		killOnBreak: boolean;
	}>;

/** Which input to write. */
export type WritableOptions = Optional<{
	/** Default: `'stdin'`. */
	to: InputName;
}>;

/** Which output to read and which input to write. */
export type DuplexOptions = ReadableOptions & WritableOptions;

/** What `.pipe()` connects. */
export type PipeOptions = Optional<{
	/** The source's output. Default: `'stdout'`. */
	from: OutputName;
	/** The destination's input. Default: `'stdin'`. */
	to: InputName;
	/** Aborting it disconnects the two and rejects the pipe. Both keep running. */
	unpipeSignal: AbortSignalLike;
}>;

/** Where and how long `waitFor()` looks. */
export type WaitForOptions = Optional<{
	/** Default: stdout and stderr together. */
	from: OutputName;
	/** Reject after this many milliseconds. Default: never. */
	timeout: number;
}>;

/** `.pipe()`, with the options bound so far. */
export interface PipeMethod<Bound = None> {
	/** Pipes into the command written as a template. */
	(...template: Template): Pipeline<Bound>;
	/** Pipes into a file. */
	(file: Path, args?: Arguments): Pipeline<Bound>;
	/** Pipes into a file, run with these arguments and options. */
	<const O extends Options & PipeOptions>(file: Path, args?: Arguments, options?: O): Pipeline<Merge<Bound, O>>;
	/** Pipes into a file, run with these options. */
	<const O extends Options & PipeOptions>(file: Path, options?: O): Pipeline<Merge<Bound, O>>;
	/** Pipes into a subprocess that is already started. */
	<O>(destination: Subprocess<O>, options?: PipeOptions): Pipeline<O>;
	/** Binds options, for a template that follows. */
	<const O extends Options & PipeOptions>(options: O): PipeMethod<Merge<Bound, O>>;
}

/** The message methods, which need a channel. */
type Channel<O> = {
	[Name in keyof Messaging]: If<HasChannel<O>, true, Messaging<MessageOf<O>>[Name], undefined>;
};

/** The ways to read a subprocess or a pipeline. */
export interface Reading<O> {
	/** Resolves with the next text that matches, after the last match. Rejects if the subprocess ends first. */
	waitFor(pattern: string | RegExp, options?: WaitForOptions): Promise<string>;
	/** All of stdout as one string, as in the result. It rejects as the subprocess does, or if stdout is not captured. */
	text(): Promise<string>;
	/** All of stdout, parsed. Output that is not JSON rejects with a `SyntaxError` that names the command and the place. */
	json<Value = unknown>(): Promise<Value>;
	/** All of stdout as lines, as with the `lines` option. */
	lines(): Promise<string[]>;
	/** Exactly the bytes of stdout, after any transform. The final newline is kept. */
	bytes(): Promise<Uint8Array>;
	/** The text of stdout and stderr as it comes, each piece with its source. */
	output(): AsyncIterableIterator<OutputChunk>;
	/** Stdout and stderr together. Needs the `all` option. */
	all: If<Get<O, 'all'>, true, ByFlow<O, '1', never, Readable, ByFlow<O, '2', never, Readable, undefined>>, undefined>;
	/**
	 * Feeds this output to another command, and gives that one's result. A failure of either rejects, as do bad
	 * arguments. A source that is cut off by a destination that succeeded has not failed.
	 */
	pipe: PipeMethod;
	/** The lines of stdout, from those already captured on. Ends with the subprocess, and throws if it fails. */
	[Symbol.asyncIterator](): AsyncIterableIterator<Chunk<O, None>>;
	/** Iterates over any output, by lines or bytes. */
	iterable<const How extends IterableOptions = None>(options?: How): AsyncIterableIterator<Chunk<O, How>>;
	/** An output as a Node stream, which ends with the subprocess and fails with it. */
	readable(options?: ReadableOptions): Readable;
	/** As `readable()`, for a web stream. */
	readableStream(options?: ReadableOptions): WebReadable;
}

type StreamEach<O, List> = {
	-readonly [Fd in keyof List]: Fd extends `${number}`
		? ByFlow<O, Fd, Writable, Readable, null>
		: Writable | Readable | null;
};

/** What a subprocess has beyond a pipeline. */
export interface Controls<O> extends Record<WellKnown<'asyncDispose'>, () => Promise<void>> {
	/** `undefined` when it failed to start, or is still queued. */
	pid?: number;
	/** The child's stdin, or `null` when that is no pipe to this process. */
	stdin: ByFlow<O, '0', Writable, never, null>;
	/** The child's stdout, or `null` when that is no pipe to this process. */
	stdout: ByFlow<O, '1', never, Readable, null>;
	/** The child's stderr, or `null` when that is no pipe to this process. */
	stderr: ByFlow<O, '2', never, Readable, null>;
	/** The stream of each descriptor, by number. */
	stdio: StreamEach<O, Listed<O>>;
	/** The underlying `ChildProcess`. Present only where the backend uses one, as Node's does. */
	nodeChildProcess: ChildProcess;
	/** Sends a signal, by default `killSignal`, and says whether it went out. `error` becomes the failure's `cause`. */
	kill(signal?: Signal, error?: Error): boolean;
	/** Sends `killSignal`, and makes `error` the failure's `cause`. */
	kill(error?: Error): boolean;
	/** Lets this process exit while the subprocess runs. To outlive it, that needs `detached` or `cleanup: false`. */
	unref(): void;
	/** Changes the size of the terminal. Needs the `terminal` option. */
	resize(columns: number, rows: number): void;
	/** An input as a Node stream, which finishes with the subprocess and fails with it. */
	writable(options?: WritableOptions): Writable;
	/** `readable()` and `writable()` in one stream. */
	duplex(options?: DuplexOptions): Duplex;
	/** As `writable()`, for a web stream. */
	writableStream(options?: WritableOptions): WebWritable;
	/** As `duplex()`, for `pipeThrough()`. */
	transformStream(options?: DuplexOptions): { readable: WebReadable; writable: WebWritable };
}

// Intersections, here and in methods.ts, because the compiler compares those by their members. Two uses of one
// interface are compared by their options, and `Subprocess<{lines: true}>` would then not be a `Subprocess`.

/** What `.pipe()` returns. Await it for the last command's result, or iterate over that command's lines. */
export type Pipeline<O = Options> = Promise<Result<O>> & Reading<O> & Channel<O>;

/** A running command. Await it for the result, or iterate over its lines. `await using` ends it and waits for it. */
export type Subprocess<O = Options> = Pipeline<O> & Controls<O>;

/** What `run` returns: the subprocess, which is also the promise of its result. */
export type ResultPromise<O = Options> = Subprocess<O>;
