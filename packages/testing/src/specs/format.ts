/** Commands to run in order, and what to expect of each. `schema/spec.json` says the same to editors. */
export interface Spec {
	/** The path of the JSON Schema, for editors. */
	readonly $schema?: string;
	/** The version of the format. Without it, the version is 1. */
	readonly version?: 1;
	/** What reports call the spec. */
	readonly name?: string;
	/** The folders to run in, in place of those that the config selects. */
	readonly directories?: readonly string[];
	/** Values for `${name}`, by folder name. `'*'` applies to every folder, and `'.'` is the current one. */
	readonly parameters?: Readonly<Record<string, Readonly<Record<string, string | number | boolean>>>>;
	/** Run the remaining steps of a folder after one has failed. */
	readonly continueOnFailure?: boolean;
	/** The steps. */
	readonly validations: readonly SpecStep[];
}

/** One command of a spec. */
export interface SpecStep {
	/** What reports call the step, in place of its command. */
	readonly name?: string;
	/** A command line, where quotes keep words together, or a program and its arguments. */
	readonly command: string | readonly string[];
	/** Run the command in a shell, for pipes and redirections. */
	readonly shell?: boolean;
	/** What the command reads. By default, nothing. */
	readonly stdin?: string;
	/** Variables to set. `null` removes one. */
	readonly env?: Readonly<Record<string, string | number | boolean | null>>;
	/** End the command, and fail, after this many milliseconds. 0 is no limit. */
	readonly timeout?: number;
	/** The exit code to expect, or several of which any will do. 0 by default. */
	readonly exitCode?: number | readonly number[];
	/** What to expect of the standard output. */
	readonly stdout?: TextExpectation;
	/** What to expect of the standard error. */
	readonly stderr?: TextExpectation;
	/** What to expect of files and folders afterwards, by path. */
	readonly files?: Readonly<Record<string, FileExpectation>>;
	/** How many more times to run a command that timed out or did not end with the expected exit code. */
	readonly retries?: number;
	/** Run this step even after an earlier one has failed. */
	readonly always?: boolean;
	/** Do not print the standard output of this step when it passes. */
	readonly silent?: boolean;
	/** Skips the step unless it returns true. `directory` is a path, and `name` is its last part. */
	condition?(directory: string, details: { name: string; parameters: Record<string, string> }): unknown;
	/** A check of your own, which fails by throwing or by returning `false`. It may be async. */
	custom?(
		parameters: Record<string, string>,
		directory: string,
		stdout: string,
		stderr: string,
		details: { name: string; exitCode: number | undefined },
	): unknown;
}

/** What to expect of some text. Every rule that is given has to hold. */
export interface TextExpectation {
	/** The whole text, with its final newline. */
	readonly shouldBeExactly?: string;
	/** Text that has to be there. */
	readonly shouldContain?: string | readonly string[];
	/** Text that must not be there. */
	readonly shouldNotContain?: string | readonly string[];
	/** Patterns that have to match. In one given as a string, `^` and `$` match at each line. */
	readonly shouldContainMatch?: string | RegExp | readonly (string | RegExp)[];
	/** Patterns that must not match. */
	readonly shouldNotContainMatch?: string | RegExp | readonly (string | RegExp)[];
	/** Whether the text has to be empty, or must not be. */
	readonly isEmpty?: boolean;
}

/** What to expect of a path. It has to exist, unless `shouldExist` is false. */
export interface FileExpectation extends TextExpectation {
	/** Whether something has to be at the path, or must not be. */
	readonly shouldExist?: boolean;
}

/** Which specs to run, and where: the keys of `clvr.config.json`. */
export interface SpecConfig {
	/** Run in each folder directly inside this one. */
	readonly parentDir?: string;
	/** A regular expression for the whole of a folder's name, in any case. */
	readonly directoryFilter?: string;
	/** A glob for spec files. */
	readonly testPattern?: string;
	/** A regular expression for the whole of a spec's file name, in any case. */
	readonly testFilter?: string;
	/** Whether the folders of a spec run at the same time. True by default. */
	readonly runAsync?: boolean;
	/** The timeout, in milliseconds, of steps that have none of their own. */
	readonly timeout?: number;
}
