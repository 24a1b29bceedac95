import type { Merge, None } from './inference.ts';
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

interface Calls<Bound> {
	/** Runs a template. Spaces in its text separate the arguments; those in its values do not. */
	(...template: Template): ResultPromise<Bound>;
	/** Runs a file with these arguments. */
	<const O extends CallOptions = None>(file: Path, args?: Arguments, options?: O): ResultPromise<Merge<Bound, O>>;
	/** Runs a file. */
	<const O extends CallOptions = None>(file: Path, options?: O): ResultPromise<Merge<Bound, O>>;
}

interface SyncCalls<Bound> {
	/** Runs a template to its end. Spaces in its text separate the arguments; those in its values do not. */
	(...template: Template): SyncResult<Bound>;
	/** Runs a file to its end, with these arguments. */
	<const O extends SyncOptions = None>(file: Path, args?: Arguments, options?: O): SyncResult<Merge<Bound, O>>;
	/** Runs a file to its end. */
	<const O extends SyncOptions = None>(file: Path, options?: O): SyncResult<Merge<Bound, O>>;
}

/** `run`, with the options bound so far. */
export interface RunMethod<Bound = Options> extends Calls<Bound> {
	/** Makes an instance with these options as its defaults. */
	<const O extends BindOptions>(options: O): RunMethod<Merge<Bound, O>>;
}

/** `runSync`, with the options bound so far. */
export interface RunSyncMethod<Bound = SyncOptions> extends SyncCalls<Bound> {
	/** Makes an instance with these options as its defaults. */
	<const O extends SyncOptions>(options: O): RunSyncMethod<Merge<Bound, O>>;
}

/** `runScript`, with the options bound so far. */
export type RunScriptMethod<Bound = Options> = RunMethod<Merge<{ ipc: true }, Bound>>;

/** `$`, with the options bound so far. */
export interface ScriptMethod<Bound = Options> extends Calls<Bound> {
	/** Makes an instance with these options as its defaults. */
	<const O extends BindOptions>(options: O): ScriptMethod<Merge<Bound, O>>;
	/** The same, run synchronously. */
	readonly sync: ScriptSyncMethod<Bound>;
	/** Short for `sync`. */
	readonly s: ScriptSyncMethod<Bound>;
}

/** `$.sync`, with the options bound so far. */
export type ScriptSyncMethod<Bound = SyncOptions> = RunSyncMethod<Bound>;
