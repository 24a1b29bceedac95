import type { NamedCommand, RetryOptions, RunAllOptions } from './batch.ts';
import type { Merge, None } from './inference.ts';
import type { Messaging } from './messages.ts';
import type { Arguments, RawText, RunMethod, RunScriptMethod, RunSyncMethod, ScriptMethod } from './methods.ts';
import type { Observable } from './observable.ts';
import type { Options, WhichOptions } from './options.ts';
import type { CancelSignal, Path } from './platform.ts';
import type { Result } from './result.ts';

/** Each is a string to split at its spaces, or a file and its arguments. `object` rules out a lone string. */
type Commands = Iterable<string | Arguments> & object;

type ResultOf<Item, O> = Item extends NamedCommand ? Result<Merge<O, Omit<Item, 'name' | 'command'>>> : Result<O>;

type ItemOf<List> = List extends Iterable<infer Item> ? Item : never;

type ResultsOf<List, O> = [Extract<ItemOf<List>, NamedCommand>] extends [never]
	? Result<O>[]
	: List extends readonly unknown[]
		? { -readonly [Index in keyof List]: ResultOf<List[Index], O> }
		: ResultOf<ItemOf<List>, O>[];

/** The whole API over one backend. Its message methods talk to the parent process. */
export interface Api extends Messaging {
	/** Runs a command, with no shell unless asked. Given options alone, it makes an instance with those defaults. */
	readonly run: RunMethod<None>;
	/** As `run`, but blocks until the command has ended. */
	readonly runSync: RunSyncMethod<None>;
	/** Runs a script under the current runtime, with a message channel. */
	readonly runScript: RunScriptMethod<None>;
	/** `run` for scripts: stdin is inherited, and locally installed programs come first. */
	readonly $: ScriptMethod<None>;
	/** Splits a command at its spaces. A backslash before a space keeps it. */
	parseCommandString(command: string): string[];
	/** Quotes text as one word for a shell, given by name or path (default: the platform's). Throws if it cannot. */
	quote(text: string, shell?: string): string;
	/** Marks text that the shell should interpret, as an argument or in a template. */
	raw(text: string): RawText;
	/** The absolute path that `run` would start, or `undefined`. */
	which(command: string, options?: WhichOptions): string | undefined;
	/** Whether this is a file that this process may execute. */
	isExecutable(path: Path): boolean;
	/** Runs commands, and gives their results in input order. The first failure cancels the rest. */
	runAll(commands: Commands): Promise<Result<None>[]>;
	/** The same, where commands may have names and options of their own. Each result follows its command's options. */
	runAll<const List extends Iterable<string | Arguments | NamedCommand> & object>(
		commands: List,
	): Promise<ResultsOf<List, None>>;
	/** The same, with options for them all. */
	runAll<const List extends Iterable<string | Arguments | NamedCommand> & object, const O extends RunAllOptions>(
		commands: List,
		options?: O,
	): Promise<ResultsOf<List, O>>;
	/** The same, with options. Under `reject: false` every command runs, and a failure is its result. */
	runAll<const O extends RunAllOptions>(commands: Commands, options?: O): Promise<Result<O>[]>;
	/**
	 * Splits `args` over as few argv arrays as fit the system's limit beside the current environment. Each starts with
	 * `command`: a program, or a program and the arguments that every run needs. No arguments give no arrays.
	 */
	splitArguments(
		command: Path | readonly [Path, ...Arguments] | readonly string[],
		args: Iterable<string | number> & object,
	): string[][];
	/** Calls `action` until it succeeds, and otherwise rejects with its last error. Attempts count from 1. */
	retry<Value>(action: (attempt: number) => Value, options?: RetryOptions): Promise<Awaited<Value>>;
	/** A command's output as an Observable. Each subscription runs it, and a failure is its error. */
	observe(file: Path, args?: Arguments, options?: Options): Observable;
	/** The same, for a command without arguments. */
	observe(file: Path, options?: Options): Observable;
	/** In a subprocess started with `gracefulCancel`: a signal that aborts when the parent's `cancelSignal` does. */
	getCancelSignal(): Promise<CancelSignal>;
}
