import type { Call, Context } from '../call/call.ts';
import { parseCommandString } from '../call/command-string.ts';
import { mergeOptions, parseParameters } from '../call/parameters.ts';
import { checkOptions, FUNCTION, SIGNAL } from '../call/rules.ts';
import { prepareCommand } from '../command/command.ts';
import { Execution } from '../execution/execution.ts';
import { Limit } from '../queue/limit.ts';
import type { Settled } from '../result/outcome.ts';
import { type Abortable, createAborter, onAbort } from '../system/abort.ts';
import { type Fields, invalid, isPlainObject } from '../system/shapes.ts';

/** Runs every command, a few at a time, and gives the results in the order of the commands. */
export function runAll(context: Context, commands: unknown, given: unknown, site: Call['site']): Promise<Settled[]> {
	const { host } = context.backend;
	if (typeof commands !== 'object' || commands === null || !(Symbol.iterator in commands)) {
		throw invalid('The first argument of `runAll()`', 'an array of commands', commands);
	}
	if (given !== undefined && !isPlainObject(given)) throw invalid('The options of `runAll()`', 'an object', given);
	const { concurrency = host.cpuCount?.() ?? 1, onProgress, cancelSignal, ...shared } = given ?? {};
	checkOptions({ onProgress, cancelSignal }, { onProgress: FUNCTION, cancelSignal: SIGNAL });
	const limits = [new Limit(concurrency)];
	const aborter = createAborter();
	const options = mergeOptions(context.dialect.defaults ?? {}, { ...shared, cancelSignal: aborter.signal });

	// All are checked before any starts, so that a mistake in the last does not leave the work half done.
	const executions = Array.from(commands as Iterable<unknown>, (command, index) => {
		const [words] = parseParameters(splitCommand(command, index, options), host);
		return new Execution(prepareCommand({ context, words, options, site }), limits);
	});

	const outer = cancelSignal as Abortable | undefined;
	if (outer?.aborted) aborter.abort(outer.reason);
	const stopListening = outer && onAbort(outer, () => aborter.abort(outer.reason));
	let firstFailure: { readonly error: unknown } | undefined;
	const stop = (error: unknown): void => {
		firstFailure ??= { error };
		aborter.abort(new Error('Another command of `runAll()` failed.'));
	};
	const progress = { completed: 0, failed: 0, total: executions.length };
	const results = executions.map((execution, index) => {
		// Before its place is given up, so that no queued command starts after a failure.
		execution.onResult = (result) => result.failed && options.reject !== false && stop(result);
		execution.begin();
		return execution.settled.then((result) => {
			progress.completed++;
			if (result.failed) progress.failed++;
			(onProgress as ((progress: object) => void) | undefined)?.({ ...progress, index, result });
			return result;
		});
	});
	return Promise.all(results.map((result) => result.catch(stop))).then((all) => {
		stopListening?.();
		if (firstFailure) throw firstFailure.error;
		return all as Settled[];
	});
}

function splitCommand(command: unknown, index: number, { shell }: Fields): [file: unknown, args: unknown[]] {
	const words = typeof command !== 'string' ? command : shell ? [command] : parseCommandString(command);
	if (!Array.isArray(words) || words.length === 0) {
		throw invalid(`Command ${index + 1} of \`runAll()\``, 'a string or an array that starts with a program', command);
	}
	return [words[0], words.slice(1)];
}
