import type {
	BindOptions,
	Options,
	ProcessErrorConstructor,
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

/** A failed run. */
export interface ExecaFailure<O = Options> extends ProcessFailure<O> {
	name: 'ExecaError';
	/** Typed as in execa, although it is absent when there is no `cause`. */
	originalMessage: string;
}

/** A failed synchronous run. */
export interface ExecaSyncFailure<O = SyncOptions> extends ProcessFailure<O> {
	name: 'ExecaSyncError';
	/** Typed as in execa, although it is absent when there is no `cause`. */
	originalMessage: string;
}

/** Code written for execa passes a caught error's output where a string is expected, so it is taken to be text. */
type Caught = { stdio: 'pipe' | 'ignore'; all: boolean; ipc: boolean };

/** The class `ExecaError`, for `instanceof`. */
export type ExecaErrorConstructor = ProcessErrorConstructor<ExecaFailure<Caught>>;

/** The class `ExecaSyncError`, for `instanceof`. */
export type ExecaSyncErrorConstructor = ProcessErrorConstructor<ExecaSyncFailure<Caught>>;
