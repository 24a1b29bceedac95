import type { Captured, CapturedAll, CapturedMessages, Get, Listed } from './inference.ts';
import type { Options, SyncOptions } from './options.ts';
import type { SignalName } from './platform.ts';
import type { Usage } from './usage.ts';

type CapturedEach<O, List> = {
	-readonly [Fd in keyof List]: Fd extends `${number}` ? Captured<O, Fd> : string | Uint8Array | unknown[] | undefined;
};

/** What every run reports, whether or not it failed. */
export type Outcome<O> = {
	/** What was written to stdout. `undefined` when it was not captured. */
	stdout: Captured<O, '1'>;
	/** What was written to stderr. `undefined` when it was not captured, or went into stdout. */
	stderr: Captured<O, '2'>;
	/** Stdout and stderr together. Needs the `all` option. */
	all: CapturedAll<O>;
	/** What was written to each descriptor, by number. */
	stdio: CapturedEach<O, Listed<O>>;
	/** The messages that the subprocess sent. */
	ipcOutput: CapturedMessages<O>;
	/** The results of the subprocesses piped into this one. */
	pipedFrom: Result[];
	/** The file and its arguments, joined by spaces. */
	command: string;
	/** The command, quoted so that it is safe to print. */
	escapedCommand: string;
	/** The directory that it ran in. */
	cwd: string;
	/** How long it ran, in milliseconds. */
	durationMs: number;
	/** The CPU time and memory that it used, where `capabilities.usage` is true. `polyspawn/execa` leaves it out. */
	usage?: Usage;
	/** The run failed, and this object is an error. */
	failed: boolean;
	/** Absent when the process never started or was ended by a signal. */
	exitCode?: number;
	/** The signal that ended it. One without a name is reported like `'SIG40'`, or as `'SIGUNKNOWN'`. */
	signal?: SignalName;
	/** What that signal means, in words. */
	signalDescription?: string;
	/** `timeout` or `idleTimeout` ended it. */
	timedOut: boolean;
	/** `cancelSignal` ended it. */
	isCanceled: boolean;
	/** `cancelSignal` ended it, through `gracefulCancel`. */
	isGracefullyCanceled: boolean;
	/** An output outgrew `maxBuffer`. */
	isMaxBuffer: boolean;
	/** `maxMemory` ended it. In `polyspawn/execa` it is only there with that option. */
	isMaxMemory?: boolean;
	/** A signal ended it. */
	isTerminated: boolean;
	/** It outlasted `forceKillAfterDelay`, and was sent SIGKILL. */
	isForcefullyTerminated: boolean;
};

/** What a failure adds. */
export type Diagnosis = {
	/** The error's class. */
	name: string;
	/** `shortMessage`, then the head and tail of the output: 64 KiB at most. */
	message: string;
	/** Leads to the line that started the command. */
	stack: string;
	/** What failed and why, without the output. */
	shortMessage: string;
	/** The message of `cause`, when there is one. */
	originalMessage?: string;
	/** The underlying error or abort reason. */
	cause?: unknown;
	/** The code of `cause`, such as `'ENOENT'`. */
	code?: string;
	/** The diagnosed cause and its remedy, when one is known. */
	hint?: string;
};

/**
 * A failed run. When several things go wrong, the reason reported is the first of: a failed spawn; the cancel, timeout
 * or `maxBuffer` that ended it; the signal or exit code; an I/O error.
 */
export interface ProcessFailure<O = Options> extends Outcome<O>, Diagnosis {
	failed: true;
}

/** The class of failed runs, for `instanceof`. */
export interface ProcessErrorConstructor<Failure = ProcessFailure> {
	/** An error with none of its fields set yet, for a test to fill in. */
	new (): Failure;
	readonly prototype: Failure;
}

type Undiagnosed = { [Field in keyof Diagnosis]?: never };

type AlwaysGiven = 'name' | 'message' | 'stack' | 'shortMessage';

/**
 * The success that `failed` tells from a failure. The fields that every failure has are `undefined` by an index
 * signature: as properties they would tell the two apart too, and `shortMessage ?? message` would not compile.
 */
type Success = { failed: false } & Omit<Undiagnosed, AlwaysGiven> & { [Field in `${AlwaysGiven}${string}`]: undefined };

/** What a run gives back. With `reject: false` it may be the error, and `failed` tells which. */
export type Result<O = Options> = Outcome<O> &
	([Get<O, 'reject'>] extends [false]
		? Success | ProcessFailure<O>
		: false extends Get<O, 'reject'>
			? Partial<Diagnosis>
			: Undiagnosed);

/** What a synchronous run gives back. */
export type SyncResult<O = SyncOptions> = Result<O>;
