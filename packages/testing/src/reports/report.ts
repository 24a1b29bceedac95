/** What running some specs came to. It is plain JSON, and later releases only add to version 1. */
export interface SpecReport {
	/** The version of this format. */
	readonly version: 1;
	/** No step failed, and there was no error. */
	readonly ok: boolean;
	/** The number of steps by status. */
	readonly totals: { readonly passed: number; readonly failed: number; readonly skipped: number };
	/** What kept specs from running: a bad config or spec, or finding none. */
	readonly errors: readonly SpecError[];
	/** What is allowed but looks like a slip, if anything does. */
	readonly warnings?: readonly SpecError[];
	/** The files that were not started, if `bail` or an interruption left any. */
	readonly notRun?: readonly string[];
	/** The specs that ran, in order. */
	readonly specs: readonly SpecResult[];
}

/** Something that kept specs from running. */
export interface SpecError {
	/** The file at fault, if one is. */
	readonly file?: string;
	/** What is wrong, and where. */
	readonly message: string;
}

/** What one spec came to. */
export interface SpecResult {
	/** Its name, or else its file. */
	readonly name: string;
	/** Its file, unless it was given as an object. */
	readonly file?: string;
	/** The sandbox of a page that failed, which is kept. */
	readonly sandbox?: string;
	/** One result for each step in each folder, by folder and then by position. */
	readonly steps: readonly StepResult[];
}

/** What one step came to in one folder. The output and the exit code are those of its last attempt. */
export interface StepResult {
	/** The folder. */
	readonly directory: string;
	/** Its position in `validations`, from 0. */
	readonly index: number;
	/** For a command of a page, its line there. */
	readonly line?: number;
	/** For a command of a page, that `update` has rewritten its output. */
	readonly updated?: boolean;
	/** Its name, if it has one. */
	readonly name?: string;
	/** Its command, with parameters put in. `${env:NAME}` stays as written, since it may be a secret. */
	readonly command: string;
	/** How it went. */
	readonly status: 'passed' | 'failed' | 'skipped';
	/** Why it was skipped. */
	readonly skipReason?: string;
	/** Every expectation that did not hold. */
	readonly failures: readonly StepFailure[];
	/** How many times the command was run. */
	readonly attempts: number;
	/** The exit code, unless the command was killed or never started. */
	readonly exitCode?: number;
	/** The signal that ended the command. */
	readonly signal?: string;
	/** The standard output, exactly. */
	readonly stdout: string;
	/** The standard error, exactly. */
	readonly stderr: string;
	/** The step asked for its standard output not to be printed. */
	readonly silent: boolean;
	/** How long all its attempts took. */
	readonly durationMs: number;
}

/** An expectation that did not hold. */
export interface StepFailure {
	/** What was expected and what was found. */
	readonly message: string;
	/** For a comparison of texts, the lines that differ. */
	readonly diff?: string;
}

export function createReport(parts: Required<Omit<SpecReport, 'version' | 'ok' | 'totals'>>): SpecReport {
	const { specs, errors, warnings, notRun } = parts;
	const steps = specs.flatMap((spec) => spec.steps);
	const count = (status: StepResult['status']) => steps.filter((step) => step.status === status).length;
	const totals = { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
	const remarks = { ...(warnings.length > 0 && { warnings }), ...(notRun.length > 0 && { notRun }) };
	return { version: 1, ok: totals.failed === 0 && errors.length === 0, totals, errors, ...remarks, specs };
}
