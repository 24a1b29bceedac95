import type { Call, Context } from '../call/call.ts';
import { mergeOptions } from '../call/parameters.ts';
import { BOOLEAN, checkOptions, FUNCTION, type Rule, SIGNAL } from '../call/rules.ts';
import { colorVariables } from '../display/colors.ts';
import { Display, type OutputMode } from '../display/display.ts';
import type { Execution } from '../execution/execution.ts';
import { Limit } from '../queue/limit.ts';
import type { Settled } from '../result/outcome.ts';
import type { Abortable } from '../system/abort.ts';
import { ignore } from '../system/promises.ts';
import { type Fields, invalid, isPlainObject } from '../system/shapes.ts';
import { createJob, type Job } from './jobs.ts';
import { Stopper } from './stopper.ts';

/** The options that belong to the batch. The rest are for its commands. */
interface BatchOptions extends Fields {
	readonly onProgress?: (progress: object) => void;
	readonly cancelSignal?: Abortable;
	readonly output?: OutputMode;
	readonly progress?: boolean;
	readonly stopOn?: 'failure' | 'exit';
}

const RULES: Readonly<Record<string, Rule>> = {
	onProgress: FUNCTION,
	cancelSignal: SIGNAL,
	output: ['"prefixed" or "grouped"', (value) => value === 'prefixed' || value === 'grouped'],
	progress: BOOLEAN,
	stopOn: ['"failure" or "exit"', (value) => value === 'failure' || value === 'exit'],
};

/** How long the descendants of a command that has exited may go on holding its outputs, under `stopOn: 'exit'`. */
const LINGER_MILLISECONDS = 250;

/** Runs every command, a few at a time, and gives the results in the order of the commands. */
export function runAll(context: Context, commands: unknown, given: unknown, site: Call['site']): Promise<Settled[]> {
	const { backend, dialect } = context;
	if (typeof commands !== 'object' || commands === null || !(Symbol.iterator in commands)) {
		throw invalid('The first argument of `runAll()`', 'an array of commands', commands);
	}
	if (given !== undefined && !isPlainObject(given)) throw invalid('The options of `runAll()`', 'an object', given);
	const { concurrency, onProgress, cancelSignal, output, progress, stopOn, ...shared }: BatchOptions = given ?? {};
	checkOptions({ onProgress, cancelSignal, output, progress, stopOn }, RULES);
	// Servers never make room for one another.
	const usual = stopOn === 'exit' ? Number.POSITIVE_INFINITY : (backend.host.cpuCount?.() ?? 1);
	const stopper = new Stopper(cancelSignal);
	const defaults = { ...dialect.defaults, ...(output && { env: colorVariables(backend.host) }) };
	const endsTrees = Boolean(output || progress || stopOn === 'exit');
	const limits = [new Limit(concurrency === undefined ? usual : concurrency)];
	const batch = {
		context,
		site,
		limits,
		endsTrees,
		options: mergeOptions(defaults, shared),
		signalFor: stopper.signalFor,
	};

	// All are checked before any starts, so that a mistake in the last does not leave the work half done.
	const jobs = Array.from(commands as Iterable<unknown>, (command, index) => createJob(command, index, batch));
	// One command may print what only another's `redact` lists.
	for (const { execution } of jobs) execution.command.secrets.share((jobs[0] as Job).execution.command.secrets);
	const display = output || progress ? new Display(jobs, backend, output, progress === true) : undefined;
	stopper.listen();
	const counts = { completed: 0, failed: 0, total: jobs.length };
	const results = jobs.map(({ execution }, index) => {
		// Before its place is given up, so that no queued command starts after a failure.
		execution.onResult = (result) => {
			display?.ended(index, result);
			if (result.failed && execution.command.settings.reject) stopper.fail(result);
			else if (stopOn === 'exit') stopper.stop('Another command of `runAll()` has exited.');
		};
		if (stopOn === 'exit') endAfterExit(execution);
		execution.begin();
		return execution.settled.then((result) => {
			counts.completed++;
			if (result.failed) counts.failed++;
			const report = (): void => onProgress?.({ ...counts, index, result });
			if (display && onProgress) display.screen.makeRoom(report);
			else report();
			return result;
		});
	});
	return Promise.all(results.map((result) => result.catch((error) => stopper.fail(error, true)))).then(async (all) => {
		stopper.close();
		await display?.close();
		if (stopper.failure) throw stopper.failure.error;
		// A block is printed once its command has a result, which can then no longer fail.
		const fault = output === 'grouped' && display?.screen.faultOf(1);
		if (fault) throw fault;
		return all as Settled[];
	});
}

/** A wrapper that has crashed may leave a server on its pipes, and its result would wait for that. */
async function endAfterExit(execution: Execution): Promise<void> {
	await execution.exited;
	const timer = execution.run.startTimer(LINGER_MILLISECONDS, () => execution.stop());
	await execution.settled.catch(ignore);
	timer.cancel();
}
