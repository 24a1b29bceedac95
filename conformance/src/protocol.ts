// What the runner, on Node, and a worker, on the runtime under test, tell each other. They talk through two files in
// the worker's current folder, because a case may write anything to the standard streams.

/** The file that holds the `Plan`. */
export const planFile = 'plan.json';

/** The file that the worker appends a `WorkerEvent` to, one a line. */
export const journalFile = 'journal.jsonl';

/** The kind of file that the runtime is given. */
export type ModuleFormat = 'cjs' | 'esm';

/** The extension of such a file. */
export const extensionOf = (format: ModuleFormat): string => (format === 'esm' ? 'mjs' : 'cjs');

/** A script that holds the CommonJS bundle and calls one of its exports, with no `require`. Lines keep their numbers. */
export const withBundleInlined = (bundle: string, call: string): string =>
	`(function (module) { ${bundle}\nreturn module.exports; })({}).${call};\n`;

/** Facts that the runtime under test cannot be trusted to know. */
export interface Setting {
	/** The command line that starts a script under the runtime. */
	readonly runtime: readonly string[];
	/** The kind of file that the bundle and the scripts are. */
	readonly format: ModuleFormat;
	/** The Node that runs the fixture program where there is no POSIX shell. */
	readonly node: string;
	/** The suite runs as the superuser. */
	readonly isRoot: boolean;
	/** The descriptors above 2 that the runner was left by its own parent, and that every process it starts inherits. */
	readonly strayDescriptors: readonly number[];
	/** `unshare` can give a process its own pids and mounts. */
	readonly hasNamespaces: boolean;
}

/** A worker's job: to list every case, or to run some, in this order. */
export interface Plan extends Setting {
	readonly job: 'list' | readonly PlannedCase[];
}

/** What tells one case from the others. */
export interface CaseName {
	readonly file: string;
	readonly name: string;
}

/** A case to run, and the name of the empty folder made for it. */
interface PlannedCase extends CaseName {
	readonly folder: string;
}

/** How a case ended, and why, unless it passed. */
export interface Verdict {
	readonly status: 'passed' | 'failed' | 'unsupported' | 'not run';
	readonly reason?: string;
}

/** A case, with its verdict when that is known without running it. */
export interface ListedCase extends CaseName {
	readonly verdict?: Verdict;
}

/** The backend, and the cases as they stand for it. */
export interface Listing {
	readonly backend: string;
	readonly platform: string;
	readonly capabilities: Readonly<Record<string, boolean>>;
	readonly cases: readonly ListedCase[];
}

/** One line of the journal. */
export type WorkerEvent =
	| { readonly type: 'listed'; readonly listing: Listing }
	| { readonly type: 'started'; readonly name: string }
	| { readonly type: 'waiting'; readonly calls: readonly string[] }
	| { readonly type: 'ended'; readonly verdict: Verdict; readonly durationMs: number };
