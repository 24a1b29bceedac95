import type { Options, Subprocess, TemplateExpression } from 'polyspawn';

/** The options of `run` that only a real process can have. */
export type ProcessOnlyOption =
	| 'argv0'
	| 'detached'
	| 'forwardSignals'
	| 'gid'
	| 'gracefulCancel'
	| 'ipc'
	| 'ipcInput'
	| 'maxMemory'
	| 'node'
	| 'nodeOptions'
	| 'nodePath'
	| 'quote'
	| 'serialization'
	| 'shell'
	| 'terminal'
	| 'uid'
	| 'windowsVerbatimArguments';

/** The options of a script: those of `run` that do not need a process. Stdin is inherited unless one says otherwise. */
export interface ShellOptions extends Omit<Options, ProcessOnlyOption> {}

/** What `${}` accepts: what a template of `run` does, and after `<` also bytes or a stream. */
export type ShellValue =
	TemplateExpression | Uint8Array | AsyncIterable<string | Uint8Array> | { getReader(): unknown };

/** A running script. It is a subprocess like any other, except that its `pid` names no process. */
export type RunningScript<O = ShellOptions> = Subprocess<O>;

type Override<Bound, O> = {
	[Name in keyof Bound | keyof O]: Name extends keyof O ? O[Name] : Bound[Name & keyof Bound];
};

/** One shell that runs scripts in turn. Its directory, variables, functions and options last from each to the next. */
export type ShellSession<Bound = ShellOptions> = {
	/** Runs a script with POSIX's defaults. Throws if the one before it has not ended. */
	run(script: string): RunningScript<Bound>;
	/** The same, with options for this script alone. */
	run<const O extends Omit<ShellOptions, SurroundingOption>>(
		script: string,
		options: O,
	): RunningScript<Override<Bound, O>>;
};

/** The options that say where a shell starts. */
export type SurroundingOption = 'cwd' | 'env' | 'extendEnv' | 'preferLocal' | 'localDir';

/** `sh`, with the options bound so far. */
export type ShellMethod<Bound = Record<never, never>> = {
	/** Makes an instance with these options as its defaults. */
	<const O extends ShellOptions>(options: O): ShellMethod<Override<Bound, O>>;
	/** Runs a script, which stops at its first failure. Throws a `ShellSyntaxError` if any of it cannot run. */
	(strings: TemplateStringsArray, ...values: readonly ShellValue[]): RunningScript<Bound>;
	/** Makes a shell for scripts that are plain text, with the options bound so far. It holds nothing open. */
	session(): ShellSession<Bound>;
};
