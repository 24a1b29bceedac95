import type { ProcessBackend } from '../backend/backend.ts';
import type { Fields } from '../system/shapes.ts';
import type { Conventions } from './conventions.ts';

/** A piece of an argument. Under `shell`, a literal piece is shell syntax, and any other is quoted. */
export interface Part {
	readonly text: string;
	readonly isLiteral: boolean;
}

/** The program, or one argument. */
export interface Word {
	readonly parts: Part[];
	/** The white space before it in a template, which counts when a shell finds it inside quotes. */
	readonly gap?: string;
}

/** What an entry point under other names changes. `polyspawn/execa` is one. */
export interface Dialect {
	/** The class of the errors that a failed run gives. */
	readonly errorClass?: (isSync: boolean) => new () => Error;
	/** Options that apply unless the caller gives others. */
	readonly defaults?: Fields;
	/**
	 * Accepts and refuses options as execa does, where that differs from the core: an unknown one is ignored, a wrong type
	 * for one that the runtime consumes (`detached`, `uid`…) fails the run instead of throwing, and so on.
	 */
	readonly followsExeca?: boolean;
	/** The function that the user called, if it wraps `run`. An error's stack then starts at the call of that. */
	readonly wrapper?: (...parameters: never[]) => unknown;
}

/** What every call through one `createApi()` shares. */
export interface Context {
	readonly backend: ProcessBackend;
	readonly dialect: Dialect;
	readonly conventions: Conventions;
}

/** One request to run a command, in whichever form it was written. */
export interface Call {
	readonly context: Context;
	readonly words: readonly Word[];
	/** Bound and given options, merged but not yet checked. */
	readonly options: Fields;
	/** Holds the caller's stack, for the error. */
	readonly site: { readonly stack?: string };
	readonly isSync?: boolean;
	/** The program is a script for the current runtime. */
	readonly isScript?: boolean;
	/** It is the destination of a pipe. */
	readonly isPiped?: boolean;
}

const { captureStackTrace } = Error as { captureStackTrace?: (target: object, above: unknown) => void };

/** The stack of whoever called `callee`, in `site`. It is only turned into text if the run fails. */
export function callSite(callee: unknown, site: object = {}): Call['site'] {
	if (!captureStackTrace) return Object.assign(site, { stack: new Error().stack });
	captureStackTrace(site, callee);
	return site;
}
