import type { Message } from './messages.ts';
import type { AbortSignalLike, NodeReadableLike, Path, Signal } from './platform.ts';
import type {
	PerOutput,
	StdinOption,
	StdinSyncOption,
	StdioOption,
	StdioSyncOption,
	StdoutStderrOption,
	StdoutStderrSyncOption,
} from './stdio.ts';
import type { SyncVerboseObject, VerboseObject, Verbosity } from './verbose.ts';

/** Each property may be left out or be `undefined`, also under `exactOptionalPropertyTypes`. */
export type Optional<Settings> = { readonly [Name in keyof Settings]?: Settings[Name] | undefined };

/** The encodings under which output is data: it has no lines, and iteration yields bytes. */
export type BinaryEncoding = 'buffer' | 'hex' | 'base64' | 'base64url' | 'latin1' | 'ascii';

/** The usual WHATWG labels. Whether one can be decoded depends on the runtime. */
type EncodingLabel =
	| `${'gb' | 'big5' | 'euc-' | 'iso' | 'koi' | 'windows-' | 'cp' | 'ibm' | 'mac' | 'ms' | 'x-'}${string}`
	| `${'shift_' | 'shift-' | 's'}jis`
	| `latin${2 | 3 | 4 | 5 | 6}`
	| `utf-${'8' | '16le' | '16be'}`;

interface Lookup {
	/** The working directory. A relative program path resolves against it. Default: the current one. */
	cwd: Path;
	/** Variables to set; `undefined` removes one. The program is looked up on the resulting `PATH`. */
	env: Readonly<Record<string, string | undefined>>;
	/** Add `env` to this process's environment, instead of starting from none. Default: `true`. */
	extendEnv: boolean;
	/** Look first in `node_modules/.bin`, from `localDir` upwards. Default: `true` with `$`, else `false`. */
	preferLocal: boolean;
	/** Where `preferLocal` starts. Default: `cwd`. */
	localDir: Path;
}

interface Common extends Lookup {
	/** Run the file as a script under Node. Default: `false`. */
	node: boolean;
	/** The runtime's flags for a script. Default: those of this process. */
	nodeOptions: readonly string[];
	/** The executable that runs a script, relative to `cwd`. */
	nodePath: Path;
	/** Run through this shell; `true` is `/bin/sh` or `cmd.exe`. Ending it ends what it started. Default: `false`. */
	shell: boolean | Path;
	/** With `shell`, quote every argument but `raw()` ones. Default: `true`, and `false` in `polyspawn/execa`. */
	quote: boolean;
	/** Data for stdin. A child that does not read it is no error; a source that fails is one. */
	input: string | Uint8Array | NodeReadableLike;
	/** A file for stdin. */
	inputFile: Path;
	/** Also provide `all`: stdout and stderr together, in the order read. Default: `false`. */
	all: boolean;
	/** How output is decoded: `'buffer'` keeps the bytes, and a WHATWG label such as `'gbk'` works. Default: `'utf8'`. */
	encoding: 'utf8' | 'utf16le' | BinaryEncoding | EncodingLabel;
	/** Capture an array of lines. Needs a text encoding. Default: `false`. */
	lines: PerOutput<boolean>;
	/** What ends a line, for `lines`, iteration, transforms and the log. Default: LF or CRLF. */
	delimiter: string;
	/** Drop the last newline, or with `lines` that of each line. Default: `true`. */
	stripFinalNewline: PerOutput<boolean>;
	/**
	 * Fail beyond this many characters, bytes, lines, objects or messages, and keep what was read. Synchronous runs
	 * count bytes. A piped source keeps flowing instead, and captures nothing. Default: 100,000,000.
	 */
	maxBuffer: PerOutput<number>;
	/** Capture the output. Without it, a slow reader stalls the child. Default: `true`. */
	buffer: PerOutput<boolean>;
	/** Values to mask in commands, logs and errors, as a URL's password always is. They add to any that are bound or piped. Captured output stays exact. */
	redact: readonly string[];
	/** `false` returns the error as the result. Invalid options still throw. Default: `true`. */
	reject: boolean;
	/** The exit codes that are no failure, such as `[0, 1]` for `grep` and `diff`. Default: `[0]`. */
	successCodes: readonly number[];
	/** End the subprocess this many milliseconds after its spawn. It fails even if it exits with 0. Default: `0`, never. */
	timeout: number;
	/**
	 * After the exit, wait at most this many milliseconds for output that a descendant holds open. All that the process
	 * wrote itself is kept. Default: no limit, except after a timeout, a cancel or a fatal kill.
	 */
	drainTimeout: number;
	/** The signal that ends the subprocess. Default: `'SIGTERM'`. */
	killSignal: Signal;
	/** Follow `killSignal` with SIGKILL after this many milliseconds; `false` never does. Default: 5000. */
	forceKillAfterDelay: number | boolean;
	/** Ending the subprocess ends its whole tree. Default: `false`. */
	killDescendants: boolean;
	/** The user to run as. */
	uid: number;
	/** The group to run as. */
	gid: number;
	/** What the child sees as its own name. Default: the file. */
	argv0: string;
	/** On Windows, open no console window. Default: `true`. */
	windowsHide: boolean;
	/** On Windows, do not quote the arguments. Default: `true` when `shell` is cmd, else `false`. */
	windowsVerbatimArguments: boolean;
}

interface Wiring<Input, Output, Stdio, Event> {
	/** Where stdin comes from. Default: `'inherit'` with `$`, else `'pipe'`. */
	stdin: Input;
	/** Where stdout goes. Default: `'pipe'`. */
	stdout: Output;
	/** Where stderr goes. `'stdout'` is `2>&1`, in the exact order written. Default: `'pipe'`. */
	stderr: Output | 'stdout';
	/** Every descriptor, by number, or one keyword for the first three. Excludes `stdin`, `stdout` and `stderr`. */
	stdio: Stdio;
	/** Log to stderr: `'short'` the command and its end, `'full'` its output too. Default: `'none'`. */
	verbose: PerOutput<Verbosity<Event>>;
}

interface Asynchronous {
	/**
	 * Open a message channel. `'stdio'` puts it on the child's stdin and stdout, for any language on any platform.
	 * Default: `true` with `runScript`, `node`, `ipcInput` or `gracefulCancel`, else `false`.
	 */
	ipc: boolean | 'stdio';
	/** `'advanced'` also carries what JSON cannot, such as `Map`, `Date` and cycles. Default: `'advanced'`. */
	serialization: 'json' | 'advanced';
	/** A first message, sent at the start. */
	ipcInput: Message;
	/** Aborting it ends the subprocess, which fails even if it exits with 0. If already aborted, nothing is spawned. */
	cancelSignal: AbortSignalLike;
	/** `cancelSignal` aborts the child's `getCancelSignal()` instead of sending a signal. Default: `false`. */
	gracefulCancel: boolean;
	/**
	 * End the subprocess, with `timedOut`, once it has printed nothing for this many milliseconds. Time in which a slow
	 * reader holds it back does not count. Its output has to come to this process. Default: `0`, never.
	 */
	idleTimeout: number;
	/**
	 * End the subprocess and its descendants, with `isMaxMemory`, once they hold more than this many bytes together. It is
	 * sampled up to ten times a second, so a tree can overshoot, and a short peak can be missed. Not on Windows.
	 */
	maxMemory: number;
	/**
	 * For a launcher: SIGINT, SIGTERM and SIGHUP do not end this process while the subprocess runs. They reach the
	 * subprocess once each, and no SIGKILL follows. Default: `false`.
	 */
	forwardSignals: boolean;
	/** Let the subprocess outlive this process, in a session of its own. Default: `false`. */
	detached: boolean;
	/** End the subprocess when this process ends; with `'always'`, even by SIGKILL (POSIX). Default: `true`. */
	cleanup: boolean | 'always';
	/** Run under a pseudo-terminal, 80 by 24 unless given. All its output is `stdout`. Default: `false`. */
	terminal: boolean | Optional<{ columns: number; rows: number }>;
}

/** The options of a command. An unknown name or a wrong value throws a `TypeError` before anything is spawned. */
export interface Options
	extends Optional<Common & Asynchronous & Wiring<StdinOption, StdoutStderrOption, StdioOption, VerboseObject>> {}

/** The options of a synchronous command: all that can work without an event loop. */
export interface SyncOptions
	extends Optional<Common & Wiring<StdinSyncOption, StdoutStderrSyncOption, StdioSyncOption, SyncVerboseObject>>,
		Optional<Record<keyof Asynchronous, never>> {}

/** The options of `run(options)`, which makes a new instance. */
export interface BindOptions extends Options {
	/** At most this many of the instance's commands run at once; the rest queue in order. A pipeline counts as one. */
	readonly concurrency?: number | undefined;
}

/** The options of `which()`: those that decide what `run` would start. */
export interface WhichOptions extends Optional<Lookup> {}
