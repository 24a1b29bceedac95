import type { Options, Result, ResultPromise } from 'polyspawn';
import type { Assert } from './assert.ts';
import type { Logger } from './logger.ts';
import type { TestRunner } from './runner.ts';
import type { Toolbox } from './toolbox.ts';

/** Polyspawn's options, for `fork()` and `spawn()`. */
export type CommandOptions = Options & {
	/** Another name for `nodeOptions`. */
	readonly execArgv?: readonly string[];
};

/** Polyspawn's options, for `shell()`. With `reject: false`, the command may fail. */
export type ShellOptions = Options & {
	/** Whether the output joins that of the command under test. True by default, except with `strict`. */
	readonly collectLog?: boolean;
};

/** What the command has done so far. */
export interface ChainResult {
	/** Its standard output, without escape sequences and without the final newline. */
	readonly stdout: string;
	/** Its standard error, likewise. Under a terminal everything is in `stdout`. */
	readonly stderr: string;
	/** Its exit code, once it has exited by itself. */
	readonly code: number | undefined;
	/** The signal that ended it, if one did. */
	readonly signal: string | undefined;
	/** Whether `kill()` ended it. */
	readonly stopped: boolean;
}

/** What steps, middleware and the end of a chain are given. */
export interface Context {
	/** What the command has done so far. */
	readonly result: ChainResult;
	/** Polyspawn's result, with the exact output. It is there once the command has ended. */
	res: Result;
	/** The subprocess. It is there once the command has started. */
	proc: ResultPromise;
	/** The chain. */
	readonly instance: TestRunner;
	/** The absolute path of the command's folder. */
	cwd: string;
	/** The variables set by `env()`. */
	readonly env: Record<string, string | undefined>;
	/** The program or script. */
	cmd: string;
	/** The method that named it. */
	cmdType: 'fork' | 'spawn';
	/** Its arguments. */
	cmdArgs: string[];
	/** Its options. */
	cmdOpts: CommandOptions;
	/** Prints what the level set by `debug()` allows. */
	readonly logger: Logger;
	/** Assertions. */
	readonly assert: Assert;
	/** Files, rules and the like. */
	readonly utils: Toolbox;
}
