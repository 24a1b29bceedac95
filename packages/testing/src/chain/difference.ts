import { diff, diffPart } from '../text/diff.ts';
import { isRegExp, show } from '../text/show.ts';
import { findEnd, isJsonRule, isMatch, parseJson } from './rules.ts';

/** How a comparison failed: a rule found nothing, a negated rule found something, or two values are not the same. */
export type Verdict = 'missing' | 'present' | 'unequal';

/** Two values this short can be compared by eye. */
const GLANCE_CHARACTERS = 60;

/** The place where a comparison went wrong, which the two values alone may be too long to show. */
export function findDifference(expected: unknown, actual: unknown, verdict: Verdict): string | undefined {
	if (verdict === 'missing' && isJsonRule(expected)) {
		return compareJson(expected, typeof actual === 'string' ? parseJson(actual) : actual, '');
	}
	if (typeof actual !== 'string') return undefined;
	if (verdict === 'present') return findLine(expected, actual);
	if (typeof expected !== 'string' || expected === '' || expected === actual) return undefined;
	const isPlain = [expected, actual].every((text) => text.length <= GLANCE_CHARACTERS && !text.trim().includes('\n'));
	if (isPlain) return undefined;
	return verdict === 'missing' ? diffPart(expected, actual) : diff(expected, actual);
}

/** The first value that does not meet the rule. Items of an array may be in any order, so they have no path. */
function compareJson(expected: unknown, actual: unknown, path: string): string {
	if (Array.isArray(expected) && Array.isArray(actual)) {
		const lacking = expected.filter((wanted) => !actual.some((item) => isMatch(item, wanted)));
		if (lacking.length > 0) return `${path || 'The array'} has no item like ${show(lacking[0])}`;
	} else if (isRecord(expected) && isRecord(actual)) {
		const key = Object.keys(expected).find((name) => !isMatch(actual[name], expected[name]));
		if (key !== undefined) return compareJson(expected[key], actual[key], path === '' ? key : `${path}.${key}`);
	}
	return `${path || 'The value'} is ${show(actual)}, not ${show(expected)}`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null && !Array.isArray(value) && !isRegExp(value);
}

function findLine(rule: unknown, text: string): string | undefined {
	const end = typeof rule === 'string' || isRegExp(rule) ? findEnd(text, rule) : undefined;
	if (!end) return undefined;
	const number = text.slice(0, end - 1).split('\n').length;
	return `Line ${number} is ${show(text.split('\n')[number - 1])}`;
}
