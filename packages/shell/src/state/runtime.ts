import type { Api, Options } from 'polyspawn';
import type { List, Value } from '../parsing/tree.ts';
import type { FileSystem } from '../system/file-system.ts';
import type { Shell } from './shell.ts';
import type { Task } from './task.ts';
import type { Turns } from './turns.ts';

/** How expansions and built-ins run commands. */
export interface Interpreter {
	/** Runs commands in a subshell, and gives what they print. */
	substitute(shell: Shell, body: List): Promise<string>;
	/** Parses and runs text in this shell. `file` is where it was read, if it was. */
	evaluate(shell: Shell, source: string, file?: string): Promise<number>;
	/** Runs a built-in or a program, passing over any function of that name. */
	invoke(shell: Shell, words: readonly string[]): Promise<number>;
	/** Runs a program. `isLast` says that this shell runs nothing after it. */
	runProgram(shell: Shell, words: readonly string[], place?: { readonly isLast: boolean }): Promise<number>;
	/** What kind of built-in has this name, if any has. */
	kindOf(name: string): 'special' | 'regular' | 'utility' | undefined;
}

/** What all the subshells of one running script share. */
export interface Runtime {
	/** Starts the programs. */
	readonly api: Api;
	readonly files: FileSystem;
	readonly interpreter: Interpreter;
	/** The template's values. */
	readonly values: readonly Value[];
	/** The options that every program is run with. */
	readonly programOptions: Options;
	/** The API is the shell's own. Another may start no real process, so it is handed no file and trusted with no pid. */
	readonly isReal: boolean;
	/** Under `pipefail`, a command that was only cut off by its reader has not failed. */
	readonly excusesBrokenPipes: boolean;
	/** The main shell's task, which `$$` names. */
	readonly task: Task;
	/** A timeout or a cancel signal may end the script. */
	readonly isBounded: boolean;
	/** Hears that a signal is trapped, for a script that is a whole process. */
	readonly onTrap?: (signal: number) => void;
	/** Makes the shell's own words fit to show: a template's values are written in, and secrets are masked. */
	readonly toShown: (text: string) => string;
	readonly turns: Turns;
	/** Makes the script fail, whatever its status: some of its input was lost. */
	readonly fail: (cause: unknown) => void;
	/** The background jobs that are still running, whichever subshell started them. */
	readonly jobs: Set<Job>;
}

/** A statement that runs in the background. */
export interface Job {
	/** What `$!` gave. */
	readonly pid: number;
	readonly task: Task;
	readonly status: Promise<number>;
	/** It is one program, whose bytes do not pass through this process. */
	readonly isIndependent: boolean;
}
