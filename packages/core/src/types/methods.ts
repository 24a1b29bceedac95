import type { Merge } from './inference.ts';
import type { BindOptions, Options, SyncOptions } from './options.ts';
import type { Path } from './platform.ts';
import type { Result, SyncResult } from './result.ts';
import type { ResultPromise } from './subprocess.ts';

declare const brand: unique symbol;

/** Text that reaches the shell unquoted. Made by `raw()`. */
export interface RawText {
	readonly [brand]: true;
}

type TemplateValue = string | number | RawText | Pick<Result, 'stdout' | 'isMaxBuffer'>;

/** What `${}` accepts. A value is one argument, an array is several, and a result stands for its `stdout`. */
export type TemplateExpression = TemplateValue | readonly TemplateValue[];

/** What a template literal passes to its tag. */
export type Template = readonly [strings: TemplateStringsArray, ...expressions: readonly TemplateExpression[]];

/** The arguments of a program. */
export type Arguments = readonly (string | RawText)[];

/** A limit on one command would mean nothing. */
type CallOptions = Options & { readonly concurrency?: never };

// `O` has no default, which would leave the parameters of callbacks without types: a call without options has its own
// signature instead. The last signature is the one that `ReturnType` and mocking libraries see.
/** The ways to call `run`. */
export interface Calls<Bound> {
	/** Runs a template. Spaces in its text separate the arguments; those in its values do not. */
	(...template: Template): ResultPromise<Bound>;
	/** Runs a file. */
	(file: Path, args?: Arguments): ResultPromise<Bound>;
	/** Runs a file with these arguments and options. */
	<const O extends CallOptions>(file: Path, args?: Arguments, options?: O): ResultPromise<Merge<Bound, O>>;
	/** Runs a file with these options. */
	<const O extends CallOptions>(file: Path, options?: O): ResultPromise<Merge<Bound, O>>;
}

/** The ways to call `runSync`. */
export interface SyncCalls<Bound> {
	/** Runs a template to its end. Spaces in its text separate the arguments; those in its values do not. */
	(...template: Template): SyncResult<Bound>;
	/** Runs a file to its end. */
	(file: Path, args?: Arguments): SyncResult<Bound>;
	/** Runs a file to its end, with these arguments and options. */
	<const O extends SyncOptions>(file: Path, args?: Arguments, options?: O): SyncResult<Merge<Bound, O>>;
	/** Runs a file to its end, with these options. */
	<const O extends SyncOptions>(file: Path, options?: O): SyncResult<Merge<Bound, O>>;
}

/** `run`, with the options bound so far. */
export type RunMethod<Bound = Options> = (<const O extends BindOptions>(options: O) => RunMethod<Merge<Bound, O>>) &
	Calls<Bound>;

/** `runSync`, with the options bound so far. */
export type RunSyncMethod<Bound = SyncOptions> = (<const O extends SyncOptions>(
	options: O,
) => RunSyncMethod<Merge<Bound, O>>) &
	SyncCalls<Bound>;

/** `runScript`, with the options bound so far. */
export type RunScriptMethod<Bound = Options> = RunMethod<Merge<{ ipc: true }, Bound>>;

/** `$`, with the options bound so far. */
export type ScriptMethod<Bound = Options> = {
	/** Makes an instance with these options as its defaults. */
	<const O extends BindOptions>(options: O): ScriptMethod<Merge<Bound, O>>;
	/** The same, run synchronously. */
	readonly sync: ScriptSyncMethod<Bound>;
	/** Short for `sync`. */
	readonly s: ScriptSyncMethod<Bound>;
} & Calls<Bound>;

/** `$.sync`, with the options bound so far. */
export type ScriptSyncMethod<Bound = SyncOptions> = RunSyncMethod<Bound>;
