import type { Redactor } from '../core.ts';
import { indent, messageOf, show, tail } from '../text/show.ts';

/** A check that did not hold. The chain turns it into a `ChainError`. */
export class Mismatch extends Error {
	readonly expected: unknown;
	readonly actual: unknown;

	constructor(message: string, expected: unknown, actual: unknown) {
		super(message);
		this.name = 'AssertionError';
		this.expected = expected;
		this.actual = actual;
	}
}

/** Where in the test a step was written. Its stack is formatted only if the step fails. */
export interface CallSite {
	readonly stack?: string;
}

/** The frames of the test. Ours are told by their file: Bun drops tail calls, so neither counting nor names would do. */
function framesOf({ stack = '' }: CallSite): string[] {
	const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
	const fileOf = (frame = '') => frame.replace(/^\s+at (?:.*? \()?|:\d+(?::\d+)?\)?$/g, '');
	const first = frames.findIndex((frame) => fileOf(frame) !== fileOf(frames[0]));
	return frames.slice(Math.max(first, 0));
}

/** The state of a chain at the moment when a step failed. */
interface Circumstances {
	readonly step: string;
	readonly site: CallSite;
	readonly command: string;
	readonly cwd: string;
	readonly status: string;
	readonly stdout: string;
	readonly stderr: string;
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
	const { step, site, command, cwd, status, stdout, stderr, mask } = circumstances;
	const maskValue = (value: unknown) => (typeof value === 'string' ? mask(value) : value);
	const frames = framesOf(site);
	const comparison = isComparison(problem) && {
		expected: maskValue(problem.expected),
		actual: maskValue(problem.actual),
	};

	const facts = Object.entries({
		Command: command,
		Folder: cwd,
		Status: status,
		Step: step,
		Written: frames[0]?.trim().replace(/^at .*\((.*)\)$/, 'at $1'),
		...(comparison && { Expected: show(comparison.expected), Actual: show(comparison.actual) }),
	}).flatMap(([label, value]) => (value === undefined ? [] : `  ${`${label}:`.padEnd(10)}${value}`));
	const outputs = Object.entries({ stdout, stderr }).flatMap(([name, text]) =>
		text === '' ? [] : `  ${name}:\n${indent(tail(mask(text)), 4)}`,
	);

	const message = mask([messageOf(problem).trimEnd(), facts.join('\n'), ...outputs].join('\n\n'));
	const error = new ChainError(message, problem instanceof Mismatch ? undefined : { cause: problem });
	error.stack = [`ChainError: ${message}`, ...frames].join('\n');
	// Test runners print every enumerable field, and the message already has these.
	for (const [key, value] of Object.entries({ command: mask(command), step: mask(step), ...comparison })) {
		Object.defineProperty(error, key, { value, writable: true, configurable: true });
	}
	return error;
}

function isComparison(problem: unknown): problem is { expected: unknown; actual: unknown } {
	return typeof problem === 'object' && problem !== null && 'expected' in problem && 'actual' in problem;
}
