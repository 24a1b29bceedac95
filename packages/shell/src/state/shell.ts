import type { Pending } from 'polyspawn';
import { codeOf } from '../core.ts';
import type { Descriptors } from '../io/descriptors.ts';
import type { OPTION_NAMES } from '../parsing/foreign-commands.ts';
import type { Command, Located, Value } from '../parsing/tree.ts';
import { ignore, systemError } from '../system/errors.ts';
import { locate } from '../system/host.ts';
import { encode } from '../system/text.ts';
import { CutOff, SIGPIPE } from './control.ts';
import { ProgramCache } from './program-cache.ts';
import type { Job, Runtime } from './runtime.ts';
import { Task } from './task.ts';
import type { Variables } from './variables.ts';

/** An option of `set`. */
export type OptionName = (typeof OPTION_NAMES)[number];

/** What a subshell starts with a copy of, and what a session keeps from one script to the next. */
export interface Memory {
	cwd: string;
	/** Absent until `umask` sets one. */
	umask: number | undefined;
	/** `$0`. */
	name: string;
	args: readonly string[];
	/** `$?`. */
	status: number;
	readonly variables: Variables;
	readonly functions: Map<string, Command>;
	readonly aliases: Map<string, string>;
	readonly options: Set<OptionName>;
}

/** The command that a failing status comes from. */
export interface Failure {
	readonly command: Located;
	/** The file that the command is in, unless that is the script itself. */
	readonly file: string | undefined;
	/** Why a program did not start. */
	readonly cause?: unknown;
	/** It wrote to a pipe whose reader had gone. */
	readonly isCutOff?: boolean;
}

/** One shell or subshell. */
export class Shell implements Memory {
	cwd: string;
	umask: number | undefined;
	name: string;
	args: readonly string[];
	status: number;
	readonly variables: Variables;
	readonly functions: Memory['functions'];
	readonly aliases: Map<string, string>;
	readonly options: Set<OptionName>;

	readonly runtime: Runtime;
	readonly task: Task;
	readonly descriptors: Descriptors;
	/** The jobs that `wait` can wait for. */
	readonly jobs: Job[] = [];
	/** Those of the shell that this is a subshell of, for `$(jobs -p)`. */
	outerJobs: readonly Job[] = [];
	/** `$!`. */
	lastJob: number | undefined;
	/** The command that is running, and the file that it is in. */
	command: Located = { line: 1, text: '' };
	file: string | undefined;
	/** Whether that command is a built-in that is a program elsewhere, as `cat` is. */
	isInUtility = false;
	failure: Failure | undefined;
	/** The status of the current command's last substitution. */
	substitutionStatus = 0;
	/** `$?` as it was when the trap that is running began. */
	statusBeforeTrap: number | undefined;
	/** Where `getopts` is in a group of flags, and the `OPTIND` for which that holds. */
	flagCursor = { index: '', offset: 0 };
	programCache = new ProgramCache();
	/** How many loops, calls and conditions the current command is inside. */
	depth = { loops: 0, calls: 0, conditions: 0 };

	constructor(runtime: Runtime, memory: Memory, descriptors: Descriptors, task = runtime.task) {
		this.cwd = memory.cwd;
		this.umask = memory.umask;
		this.name = memory.name;
		this.args = memory.args;
		this.status = memory.status;
		this.variables = memory.variables.copy();
		this.functions = new Map(memory.functions);
		this.aliases = new Map(memory.aliases);
		this.options = new Set(memory.options);
		this.runtime = runtime;
		this.descriptors = descriptors;
		this.task = task;
	}

	get values(): readonly Value[] {
		return this.runtime.values;
	}

	fork(): Shell {
		const { lastJob, command, file, flagCursor, depth } = this;
		const subshell = new Shell(this.runtime, this, this.descriptors.copy(), new Task(this.task));
		subshell.programCache = this.programCache.copy();
		return Object.assign(subshell, { lastJob, command, file, flagCursor, outerJobs: this.jobs, depth: { ...depth } });
	}

	assign(name: string, value: string): void {
		this.variables.change(name, this.options.has('allexport') ? { value, isExported: true } : { value });
		if (name === 'OPTIND') this.flagCursor = { index: '', offset: 0 };
	}

	/** A path as seen from the shell's directory. */
	locate(path: string): string {
		return locate(this.cwd, path);
	}

	/** Writes to a descriptor. If the reader has gone, the shell gets SIGPIPE, or the utility that wrote does. */
	async write(data: string | Uint8Array, descriptor = 1): Promise<void> {
		if (data.length === 0) return;
		try {
			const channel = this.descriptors.get(descriptor);
			if (!channel) throw systemError('EBADF');
			const pending = channel.write(typeof data === 'string' ? encode(data) : data);
			if (pending) await this.task.until(pending);
		} catch (error) {
			if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') {
				// A program inherits an ignored signal, but no trap.
				if (this.isInUtility && this.task.traps.get(SIGPIPE) !== '') throw new CutOff();
				this.task.signal(SIGPIPE);
			}
			this.task.check();
			throw error;
		}
	}

	/** Reports a problem on stderr, if that can be written. */
	warn(message: string): Promise<void> {
		return this.tell(`${this.file ?? this.name}: line ${this.command.line}: ${message}\n`);
	}

	/** Writes text for people on stderr, if that can be written. */
	tell(text: string): Promise<void> {
		return this.write(this.runtime.toShown(text), 2).catch(ignore);
	}

	/** Notes that the current command is why the status is not 0. */
	blame(cause?: unknown, isCutOff = codeOf(cause) === 'EPIPE'): void {
		// A signal may come before the first command.
		if (this.command.text === '') return;
		this.failure = { command: this.command, file: this.file, cause, isCutOff };
	}

	/** For each round of a loop: throws if a signal is ending the shell, and now and then lets one arrive. */
	breathe(): Pending {
		this.task.check();
		return this.runtime.turns.take();
	}
}
