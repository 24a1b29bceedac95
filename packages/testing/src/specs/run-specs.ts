import type { Options } from 'polyspawn';
import { isAbortable, onAbort } from '../core.ts';
import { onNodeTestCancel, onTestEnd } from '../host/test-end.ts';
import { within } from '../host/time.ts';
import type { SpecReport, SpecResult, StepResult } from '../reports/report.ts';
import { show } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import type { Spec, SpecConfig } from './format.ts';
import { SpecRun } from './spec-run.ts';

const CONFIG_KEYS = ['parentDir', 'directoryFilter', 'testPattern', 'testFilter', 'runAsync', 'timeout'];
const OWN_KEYS = ['specs', 'cwd', 'config', 'jobs', 'bail', 'update', 'cancelSignal', 'onSpec', 'onStep'];
/** How long scripts have to give late specs. It is short, since under a test runner the process is never idle. */
const PATIENCE_MS = 1000;
/** How long a test runner is kept waiting for the `always` steps of a run that it has given up on. */
const CLEAN_UP_MS = 5000;

/** The options of `runSpecs()`. Those that the config file has too override it. */
export interface RunSpecsOptions extends SpecConfig {
	/** Specs as objects, spec files, Markdown pages, or folders to search. By default, `cwd` is searched. */
	readonly specs?: readonly (Spec | string)[];
	/** The folder that every relative path starts from. By default, the current one. */
	readonly cwd?: string;
	/** The config file, which has to exist, or `false` for none. By default `clvr.config.json`, if it is there. */
	readonly config?: string | false;
	/** How many files run at once. 1 by default. With more, `onSpec` and `onStep` hear of a spec once it is over. */
	readonly jobs?: number;
	/** Start nothing more after the first failure, except the `always` steps of what has begun. */
	readonly bail?: boolean;
	/** Rewrite the output in pages where it differs. By default, when `POLYSPAWN_UPDATE` is set. */
	readonly update?: boolean;
	/** Interrupts the run as Ctrl-C does the command: the running steps fail, and only `always` steps follow. */
	readonly cancelSignal?: Options['cancelSignal'];
	/** Called when a spec starts. */
	onSpec?(spec: Pick<SpecResult, 'name' | 'file'>): void;
	/** Called as soon as a step has ended, or has been skipped. */
	onStep?(step: StepResult): void;
}

/**
 * Runs specs as the `polyspawn-test` command does. It prints nothing and never exits the process.
 * Failed steps, bad files and finding no specs are all in the report: check its `ok`.
 */
export async function runSpecs(options: RunSpecsOptions = {}): Promise<SpecReport> {
	checkKeys('The options of runSpecs()', options, [...OWN_KEYS, ...CONFIG_KEYS]);
	const { cancelSignal, ...rest } = options;
	const { specs, jobs = 1 } = rest;
	if (specs !== undefined && !Array.isArray(specs)) throw invalid('specs', 'an array', specs);
	if (!Number.isInteger(jobs) || jobs < 1) throw invalid('jobs', 'a whole number above 0', jobs);
	if (cancelSignal !== undefined && !isAbortable(cancelSignal))
		throw invalid('cancelSignal', 'an AbortSignal', cancelSignal);

	const run = new SpecRun(rest, PATIENCE_MS);
	if (cancelSignal?.aborted) run.interrupt();
	const stopListening = cancelSignal && onAbort(cancelSignal, () => run.interrupt());
	const completion = run.complete();
	// After a test runner's own timeout nobody waits for the run, and its command would outlive the test.
	const abandon = () => {
		run.interrupt();
		return within(CLEAN_UP_MS, completion);
	};
	const hooks = [stopListening, onTestEnd((hasFailed) => hasFailed && abandon()), onNodeTestCancel(abandon)];
	await completion.finally(() => {
		for (const unhook of hooks) unhook?.();
	});
	return run.journal.report;
}

function invalid(name: string, accepted: string, value: unknown): TypeError {
	return new TypeError(`The "${name}" of runSpecs() must be ${accepted}, not ${show(value)}.`);
}
