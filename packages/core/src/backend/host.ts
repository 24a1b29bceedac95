import type { Pending, Sink, Source } from './channel.ts';
import type { Clock } from './clock.ts';
import type { StreamBridge } from './stream-bridge.ts';

/** The world around the current process. Without an optional member, what needs it is refused by name. */
export interface Host {
	/** As Node spells it: `'linux'`, `'darwin'`, `'win32'`. */
	readonly platform: string;
	/** This process's id. */
	readonly pid: number;
	/** This process's current directory. */
	cwd(): string;
	/** A variable of this process. Throws, without prompting, when permission is missing. */
	getEnv(name: string): string | undefined;
	/** A copy of this process's variables, so that a queued command can keep those of its call. Throws as `getEnv` does. */
	listEnv?(): Readonly<Record<string, string | undefined>>;
	/** Without it, the core uses the timers that were global when it was loaded. */
	readonly clock?: Clock;
	/** Files, and this process's own descriptors. */
	readonly files: Files;
	/** Text to UTF-8. A lone surrogate becomes U+FFFD. */
	encode(text: string): Uint8Array;
	/** Bytes that hold whole characters, to text. A BOM is kept, and bad bytes become U+FFFD. */
	decode(bytes: Uint8Array, encoding: BasicEncoding): string;
	/** A decoder for a WHATWG label such as `'gbk'`, or `undefined` when the runtime has none. */
	createDecoder?(label: string): Decoder | undefined;
	/** Signals a descendant, by this platform's number, and says whether it went out. `pid` is always above 1. */
	kill(pid: number, signal: number): boolean;
	/**
	 * Calls `listener` when this process is about to end: by itself, by an exit call, by a throw, or by a signal that
	 * the application does not handle. The process then ends as it would have. Returns a function that undoes it all;
	 * the run's result waits for that. `wasInterrupted` says that Ctrl-C has just been pressed on this process's terminal.
	 */
	onExit?(listener: (wasInterrupted?: boolean) => void): () => Pending | void;
	/**
	 * Calls `listener` for each SIGINT, SIGTERM or SIGHUP, by number, which then does not end this process. One that it
	 * ignores stays ignored. Returns a function that undoes it.
	 */
	onSignal?(listener: (signal: number) => void): () => void;
	/** Whether this code can stop with no call of `onExit`'s listener, as in a worker thread. `cleanup` then adds a watcher. */
	mayVanish?(): boolean;
	/**
	 * Has `/bin/sh` run `script` once this process has ended, in any way. Returns a function that calls it off. `cleanup`
	 * then uses this in place of `onExit`: it is for a runtime where that misses some signals. `args` hold no newline.
	 * If Ctrl-C was the end, give the script `POLYSPAWN_INTERRUPTED=1`.
	 */
	runAfterDeath?(script: string, args: readonly string[]): () => void;
	/** Whether the core may start a tool of its own (`/bin/sh`, `ps`) with no prompt. Absent means yes. */
	mayRun?(file: string): boolean;
	/** Any value as readable text, for logs and messages. Without it they show JSON. */
	inspect?(value: unknown): string;
	/** The number of CPUs that this process may use. */
	cpuCount?(): number;
	/** Whether one of this process's descriptors is a terminal. */
	isTerminal?(descriptor: number): boolean;
	/** The width of the terminal on descriptor 1 or 2, if that is known. */
	terminalWidth?(descriptor: 1 | 2): number | undefined;
	/** On Windows, the arguments that make cmd open a file, such as a `.vbs`, with the program registered for its type. */
	openByAssociation?(file: string, args: readonly string[]): readonly string[];
	/** How to start a script under this runtime. */
	scriptRunner?(): ScriptRunner;
	/** The message channel to the parent, or `undefined` when this process was started without one. */
	parentPort?(): MessagePort | undefined;
	/** Conversions to and from Node streams and web streams. */
	readonly streams?: StreamBridge;
}

/** The encodings that every host decodes. The core derives the others. */
export type BasicEncoding = 'utf8' | 'utf16le' | 'latin1' | 'hex' | 'base64';

/** Turns bytes into text across chunk boundaries. */
export interface Decoder {
	/** The text of every character that is complete so far. */
	write(bytes: Uint8Array): string;
	/** What is left. */
	end(): string;
}

/** A path, or a descriptor of this process, which is never closed. */
export type Location = string | number;

/** The file system. Errors carry the system's `code`. A missing permission throws, and `stat` and `list` never prompt. */
export interface Files {
	/** Follows links. `undefined` when there is nothing at that path. */
	stat(path: string): FileStatus | undefined;
	/** The names in a folder. */
	list(path: string): string[];
	/** All the bytes, or the first `limit` of them. It has to work for `/proc`, whose files claim to be empty. */
	read(from: Location, limit?: number): Uint8Array;
	/** Writes all the bytes before it returns. */
	write(to: Location, bytes: Uint8Array, append?: boolean): void;
	/** Throws at once when the file cannot be opened. */
	openSource(from: Location): Source;
	/** Creates or empties the file, unless `append`. Throws at once when it cannot be opened. */
	openSink(to: Location, append?: boolean): Sink;
}

/** What the core needs to know about a path. */
export interface FileStatus {
	/** It is a folder. */
	readonly isDirectory: boolean;
	/** It is a regular file that this process may execute. On Windows, any regular file. */
	readonly isExecutable: boolean;
}

/** The command line that goes before a script's path. */
export interface ScriptRunner {
	/** The runtime's executable. */
	readonly file: string;
	/** Arguments that always come first, such as Deno's `run` and its permissions. */
	readonly args: readonly string[];
	/** The flags that this process was started with. `nodeOptions` replaces them. */
	readonly flags: readonly string[];
	/** The runtime is Node itself, so `node: true` can use it. */
	readonly isNode: boolean;
}

/** One end of a message channel, carrying JSON values. */
export interface MessagePort {
	/** Whether the other end can still be reached. */
	readonly connected: boolean;
	/** Sends one value, given as JSON text, and settles once it has left. Values leave in the order of the calls. */
	send(json: string): Promise<void>;
	/** Called once. Delivers every value in order, those that came earlier too, and then the close. */
	listen(onValue: (value: unknown) => void, onClose: () => void): void;
	/** Whether the channel keeps this process alive. It starts out not doing so. */
	keepAlive(enabled: boolean): void;
	/** Disconnects. Does nothing the second time. */
	close(): void;
}
