import type { Options, SyncOptions } from './options.ts';
import type { Result, SyncResult } from './result.ts';

/** The part of a log event that depends on neither the options nor the result. */
export interface LogEvent {
	/** What happened: the start, a line of output, a message, a failure, or the end. */
	type: 'command' | 'output' | 'ipc' | 'error' | 'duration';
	/** The logged text, without its prefix. */
	message: string;
	/** The command, as `result.escapedCommand` shows it. */
	escapedCommand: string;
	/** Tells concurrent commands apart. Counts from `'0'` and never repeats. */
	commandId: string;
	/** When it happened. */
	timestamp: Date;
	/** Another subprocess is piped into this one. */
	piped: boolean;
}

/** What a `verbose` function is told about an event. */
export interface VerboseObject extends LogEvent {
	/** The command's options. */
	options: Options;
	/** Present for `'error'` and `'duration'`. */
	result?: Result;
}

/** What a `verbose` function is told about an event of a synchronous run. */
export interface SyncVerboseObject extends LogEvent {
	/** The command's options. */
	options: SyncOptions;
	/** Present for `'error'` and `'duration'`. */
	result?: SyncResult;
}

/** How much to log, or a function that returns the line to print, or nothing to skip it. */
export type Verbosity<Event> = 'none' | 'short' | 'full' | { log(line: string, event: Event): string | void }['log'];
