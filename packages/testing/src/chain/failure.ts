import type { Redactor } from '../core.ts';
import { abridge, indent, messageOf, printable, show, tail } from '../text/show.ts';
import { type CallSite, framesOf, placeOf } from './call-site.ts';
import { findDifference, type Verdict } from './difference.ts';

/** A check that did not hold. The chain turns it into a `ChainError`. */
export class Mismatch extends Error {
	readonly expected: unknown;
	readonly actual: unknown;
	readonly verdict: Verdict;

	constructor(message: string, expected: unknown, actual: unknown, verdict: Verdict = 'unequal') {
		super(message);
		this.name = 'AssertionError';
		this.expected = expected;
		this.actual = actual;
		this.verdict = verdict;
	}
}

/** The state of a chain at the moment when a step failed. */
interface Circumstances {
	readonly step: string;
	readonly site: CallSite;
	readonly command: string;
	readonly folder: string;
	readonly status: string;
	/** What the command has written, by the name to show it under. */
	readonly outputs: Readonly<Record<string, string>>;
	readonly mask: Redactor;
}

/** What a chain rejects with. Its stack starts at the line of the test that wrote the failing step. */
export class ChainError extends Error {
	override readonly name = 'ChainError';
	/** The command under test. */
	declare readonly command: string;
	/** The step that failed, as it was written. */
	declare readonly step: string;
	/** What a failed check wanted. */
	declare readonly expected?: unknown;
	/** What a failed check found. */
	declare readonly actual?: unknown;
}

export function createChainError(problem: unknown, circumstances: Circumstances): ChainError {
	const { step, site, command, folder, status, outputs, mask } = circumstances;
	const maskValue = (value: unknown) => (typeof value === 'string' ? mask(value) : value);
	const comparison = isComparison(problem)
		? { expected: maskValue(problem.expected), actual: maskValue(problem.actual) }
		: undefined;
	const verdict = problem instanceof Mismatch ? problem.verdict : 'unequal';
	const difference = comparison && findDifference(comparison.expected, comparison.actual, verdict);

	const facts = Object.entries({
		Command: abridge(mask(command)),
		Folder: folder,
		Status: status,
		Step: step,
		Written: placeOf(site),
		...(comparison && { Expected: show(comparison.expected), Actual: show(comparison.actual) }),
	}).flatMap(([label, value]) => (value === undefined ? [] : `  ${`${label}:`.padEnd(10)}${value}`));
	const tails = Object.entries(outputs).map(([name, text]) => [name, tail(mask(text))]);
	const sections = [['difference', difference], ...tails].flatMap(([name, text]) =>
		text ? `  ${name}:\n${indent(text, 4)}` : [],
	);

	const summary = abridge(mask(messageOf(problem).trimEnd()));
	const message = printable(mask([summary, facts.join('\n'), ...sections].join('\n\n')));
	const error = new ChainError(message, problem instanceof Mismatch ? undefined : { cause: problem });
	error.stack = [`ChainError: ${message}`, ...framesOf(site)].join('\n');
	// Test runners print every enumerable field, and the message already has these.
	for (const [key, value] of Object.entries({ command: mask(command), step: mask(step), ...comparison })) {
		Object.defineProperty(error, key, { value, writable: true, configurable: true });
	}
	return error;
}

function isComparison(problem: unknown): problem is { expected: unknown; actual: unknown } {
	return typeof problem === 'object' && problem !== null && 'expected' in problem && 'actual' in problem;
}
