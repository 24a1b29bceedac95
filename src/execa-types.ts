import type {
	BindOptions,
	Options,
	ProcessFailure,
	Result,
	ResultPromise,
	RunMethod,
	RunScriptMethod,
	RunSyncMethod,
	ScriptMethod,
	ScriptSyncMethod,
	SyncOptions,
	TemplateExpression,
} from '@polyspawn/core';
import type { ExecaError, ExecaSyncError } from './execa.ts';

/** `execa`, with the options bound so far. */
export type ExecaMethod<Bound = Options> = RunMethod<Bound>;

/** `execaSync`, with the options bound so far. */
export type ExecaSyncMethod<Bound = SyncOptions> = RunSyncMethod<Bound>;

/** `execaNode`, with the options bound so far. */
export type ExecaNodeMethod<Bound = Options> = RunScriptMethod<Bound>;

/** `$`, with the options bound so far. */
export type ExecaScriptMethod<Bound = Options> = ScriptMethod<Bound>;

/** `$.sync`, with the options bound so far. */
export type ExecaScriptSyncMethod<Bound = SyncOptions> = ScriptSyncMethod<Bound>;

type None = Record<never, never>;
type Override<Bound, O> = Omit<Bound, keyof O> & O;

/** `execaCommand`, with the options bound so far. */
export interface ExecaCommandMethod<Bound = None> {
	/** Makes an instance with these options as its defaults. */
	<const O extends BindOptions>(options: O): ExecaCommandMethod<Override<Bound, O>>;
	/** Runs a template, split at its spaces. */
	(strings: TemplateStringsArray, ...expressions: readonly TemplateExpression[]): ResultPromise<Bound>;
	/** Runs a command, split at its spaces. */
	(command: string): ResultPromise<Bound>;
	/** The same, with options. */
	<const O extends Options>(command: string, options?: O): ResultPromise<Override<Bound, O>>;
}

/** `execaCommandSync`, with the options bound so far. */
export interface ExecaCommandSyncMethod<Bound = None> {
	/** Makes an instance with these options as its defaults. */
	<const O extends SyncOptions>(options: O): ExecaCommandSyncMethod<Override<Bound, O>>;
	/** Runs a template to its end, split at its spaces. */
	(strings: TemplateStringsArray, ...expressions: readonly TemplateExpression[]): Result<Bound>;
	/** Runs a command to its end, split at its spaces. */
	(command: string): Result<Bound>;
	/** The same, with options. */
	<const O extends SyncOptions>(command: string, options?: O): Result<Override<Bound, O>>;
}

/** A failed run. It is an intersection, which is compared by its members, so that any options fit a plain `ExecaError`. */
export type ExecaFailure<O, Name> = Omit<ProcessFailure<O>, 'name' | 'originalMessage'> & {
	name: Name;
	/** Typed as in execa, although it is absent when there is no `cause`. */
	originalMessage: string;
};

/** Code written for execa passes a caught error's output where a string is expected, so it is taken to be text. */
type Caught = { stdio: 'pipe' | 'ignore'; all: boolean; ipc: boolean };

/** The class `ExecaError`. */
export interface ExecaErrorConstructor {
	/** An error with none of its fields set yet, for a test to fill in. */
	new <O extends Options = Caught>(): ExecaError<O>;
	readonly prototype: ExecaError<Caught>;
}

/** The class `ExecaSyncError`. */
export interface ExecaSyncErrorConstructor {
	/** An error with none of its fields set yet, for a test to fill in. */
	new <O extends SyncOptions = Omit<Caught, 'ipc'>>(): ExecaSyncError<O>;
	readonly prototype: ExecaSyncError<Omit<Caught, 'ipc'>>;
}
