import nativeAssert from 'node:assert';
import { show } from '../text/show.ts';
import { checkFile, checkText } from './checks.ts';
import type { ContentRule } from './rules.ts';

/** The runtime's strict `assert`, with the chain's rules added. The runtime's own object is left as it is. */
export interface Assert {
	/** Throws unless the value is truthy. */
	(value: unknown, message?: string): void;
	/** Throws unless the value is truthy. */
	ok(value: unknown, message?: string): void;
	/** Throws unless the two are identical. */
	equal(actual: unknown, expected: unknown, message?: string): void;
	/** Throws when the two are identical. */
	notEqual(actual: unknown, expected: unknown, message?: string): void;
	/** The same as `equal`. */
	strictEqual(actual: unknown, expected: unknown, message?: string): void;
	/** The same as `notEqual`. */
	notStrictEqual(actual: unknown, expected: unknown, message?: string): void;
	/** Throws unless the two have the same structure and values. */
	deepEqual(actual: unknown, expected: unknown, message?: string): void;
	/** Throws when the two have the same structure and values. */
	notDeepEqual(actual: unknown, expected: unknown, message?: string): void;
	/** The same as `deepEqual`. */
	deepStrictEqual(actual: unknown, expected: unknown, message?: string): void;
	/** Throws unless the function does. */
	throws(action: () => unknown, ...expected: unknown[]): void;
	/** Throws unless the pattern matches. */
	match(text: string, pattern: RegExp, message?: string): void;
	/** Throws when the pattern matches. */
	doesNotMatch(text: string, pattern: RegExp, message?: string): void;
	/** Throws unless the text or object meets the rule. */
	matchRule(actual: unknown, rule: ContentRule): void;
	/** Throws when the text or object meets the rule. */
	doesNotMatchRule(actual: unknown, rule: ContentRule): void;
	/** What the chain's `file()` checks. */
	matchFile(file: string, rule?: ContentRule): void;
	/** What the chain's `notFile()` checks. */
	doesNotMatchFile(file: string, rule?: ContentRule): void;
}

export function createAssert(locate: (file: string) => string): Assert {
	const matchRule = (actual: unknown, rule: ContentRule) => checkText('the value', actual, rule, true);
	const doesNotMatchRule = (actual: unknown, rule: ContentRule) => checkText('the value', actual, rule, false);
	// fibjs has no strict mode and no `match`.
	const base = nativeAssert.strict ?? {
		...(nativeAssert as object),
		equal: nativeAssert.strictEqual,
		notEqual: nativeAssert.notStrictEqual,
		deepStrictEqual: nativeAssert.deepEqual,
		match: matchRule,
		doesNotMatch: doesNotMatchRule,
	};
	const ok = (value: unknown, message?: string) => {
		if (!value) nativeAssert.ok(value, message ?? `Expected a truthy value, not ${show(value)}`);
	};
	return Object.assign(ok, base, {
		matchRule,
		doesNotMatchRule,
		matchFile: (file: string, rule?: ContentRule) => checkFile(locate(file), rule, true),
		doesNotMatchFile: (file: string, rule?: ContentRule) => checkFile(locate(file), rule, false),
	}) as Assert;
}
