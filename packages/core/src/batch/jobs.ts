import type { Call, Context, Word } from '../call/call.ts';
import { parseCommandString } from '../call/command-string.ts';
import { isOptions, mergeOptions, parseParameters } from '../call/parameters.ts';
import { checkOptions, SIGNAL } from '../call/rules.ts';
import { prepareCommand } from '../command/command.ts';
import { Execution } from '../execution/execution.ts';
import type { Limit } from '../queue/limit.ts';
import type { Abortable } from '../system/abort.ts';
import { type Fields, invalid } from '../system/shapes.ts';

/** One command of `runAll()`. */
export interface Job {
	readonly execution: Execution;
	readonly name: string | undefined;
}

/** What all the jobs of a batch are made from. */
export interface Batch {
	readonly context: Context;
	readonly site: Call['site'];
	readonly options: Fields;
	readonly limits: readonly Limit[];
	/** `killDescendants` is on by default. */
	readonly endsTrees: boolean;
	/** The signal that a job's execution is to listen to, given its own. */
	signalFor(own: Abortable | undefined): Abortable;
}

const RULES = {
	name: ['a non-empty string', (value: unknown) => typeof value === 'string' && value !== ''],
	cancelSignal: SIGNAL,
} as const;

const asTyped = (text: string): Word => ({ parts: [{ text, isLiteral: true }], gap: ' ' });

/** Checks one item of `runAll()`'s list: a string, an array of words, or `{name, command, ...options}`. Starts nothing. */
export function createJob(
	item: unknown,
	index: number,
	{ context, site, options: shared, limits, endsTrees, signalFor }: Batch,
): Job {
	const { name, command, cancelSignal, ...own }: Fields = isOptions(item) ? item : { command: item };
	checkOptions({ name, cancelSignal }, RULES, `option of command ${index + 1}`);
	const chosen = mergeOptions(shared, { ...own, cancelSignal: signalFor(cancelSignal as Abortable | undefined) });
	// `npm run` and its like do not pass a signal on, and what they start would be left behind. A shell's tree is ended anyway.
	const options = endsTrees && !chosen.shell ? mergeOptions({ killDescendants: true }, chosen) : chosen;
	const given = typeof command !== 'string' ? command : options.shell ? [command] : parseCommandString(command);
	if (!Array.isArray(given) || given.length === 0) {
		const subject = `${isOptions(item) ? 'The `command` of item' : 'Command'} ${index + 1} of \`runAll()\``;
		throw invalid(subject, 'a string or an array that starts with a program', command);
	}
	const [parsed] = parseParameters([given[0], given.slice(1)], context.backend.host);
	// Like a template, a string was typed, and shell syntax in it deserves a hint.
	const words = typeof command === 'string' && !options.shell ? given.map(asTyped) : parsed;
	const execution = new Execution(prepareCommand({ context, words, options, site }), limits);
	return { execution, name: name as string | undefined };
}
