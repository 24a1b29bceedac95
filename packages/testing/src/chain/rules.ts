import { nameOpaque } from '../text/opaque.ts';
import { isDate, isRegExp, isThenable, show } from '../text/show.ts';
import { withoutFinalNewline } from './transcript.ts';

/**
 * What some text has to be like. A string is contained in it (an empty one means that it is empty), a RegExp matches
 * it, a function returns true for it, and an object or array is part of what it holds as JSON.
 */
export type Rule<Value = string> = string | RegExp | ((value: Value) => unknown) | { readonly [key: string]: unknown };

/** A rule for a check, where an array is a rule on JSON. */
export type ContentRule = Rule | readonly unknown[];

export function checkRule(method: string, rule: unknown): void {
	// Either would be taken for a rule on JSON, and one with no keys is met by any object.
	if (isThenable(rule)) throw new TypeError(`${method}() was given a promise. Await it first.`);
	if (ArrayBuffer.isView(rule)) throw new TypeError(`${method}() was given bytes. Decode them to a string first.`);
	if (typeof rule === 'string' || typeof rule === 'function') return;
	if (typeof rule === 'object' && rule !== null) checkData(rule, `${method}() cannot take`);
	else throw new TypeError(`${method}() takes a string, a RegExp, an object or a function, not ${show(rule)}.`);
}

/** Refuses an object that any other would meet. A RegExp and a Date are compared in ways of their own. */
function checkData(rule: object, refusal: string): void {
	const name = isRegExp(rule) || isDate(rule) ? undefined : nameOpaque(rule);
	if (name) throw new TypeError(`${refusal} ${name}, which is not plain data. Use text, its fields or a function.`);
}

/** The same at any depth, before any comparison: one that stops early would let a negated rule pass. */
export function checkNested(rule: unknown, seen = new Set<unknown>()): void {
	if (typeof rule !== 'object' || rule === null || seen.has(rule)) return;
	seen.add(rule);
	if (rule instanceof Map || rule instanceof Set) {
		throw new TypeError('A rule cannot hold a Map or a Set. Use a function in its place.');
	}
	if (isThenable(rule)) throw new TypeError('A rule cannot hold a promise. Await it first.');
	checkData(rule, 'A rule cannot be or hold');
	for (const part of Object.values(rule)) checkNested(part, seen);
}

export function isJsonRule(rule: unknown): rule is object {
	return typeof rule === 'object' && !isRegExp(rule);
}

/** Whether text, or a message, meets a rule. */
export function matches(value: unknown, rule: unknown): boolean {
	if (typeof rule === 'function') return ask(rule, typeof value === 'string' ? withoutFinalNewline(value) : value);
	if (isJsonRule(rule)) return isMatch(typeof value === 'string' ? parseJson(value) : value, rule);
	const text = typeof value === 'string' ? value : JSON.stringify(value);
	if (rule === '') return text === '';
	return findEnd(text, rule as string | RegExp) !== undefined;
}

/** Where the first match of `rule` ends, so that the next wait can go on from there. */
export function findEnd(text: string, rule: Rule): number | undefined {
	if (typeof rule === 'string') {
		const start = text.indexOf(rule);
		return start === -1 ? undefined : start + rule.length;
	}
	if (isRegExp(rule)) {
		// A copy, since the `g` and `y` flags make a pattern remember its last match.
		const pattern = new RegExp(rule.source, rule.flags.replace('g', ''));
		const match = pattern.exec(text) ?? pattern.exec(withoutFinalNewline(text));
		return match === null ? undefined : match.index + match[0].length;
	}
	if (text === '') return undefined;
	if (typeof rule !== 'function') {
		const line = [...text.matchAll(/^\s*[[{].*/gm)].find(([json]) => matches(json, rule));
		if (line !== undefined) return line.index + line[0].length;
	}
	return matches(text, rule) ? text.length : undefined;
}

/** Whether `actual` has all that `expected` has, at any depth. Array items may be in any order. */
export function isMatch(actual: unknown, expected: unknown): boolean {
	checkNested(expected);
	return hasAll(actual, expected);
}

function hasAll(actual: unknown, expected: unknown): boolean {
	if (isRegExp(expected)) return typeof actual === 'string' && findEnd(actual, expected) !== undefined;
	if (typeof expected === 'function') return ask(expected, actual);
	if (typeof expected !== 'object' || expected === null) return actual === expected;
	// In JSON a date is a string.
	if (isDate(expected) && typeof actual === 'string') return actual === expected.toJSON();
	if (isDate(expected)) return isDate(actual) && actual.getTime() === expected.getTime();
	if (typeof actual !== 'object' || actual === null || Array.isArray(actual) !== Array.isArray(expected)) return false;
	if (Array.isArray(expected)) return hasItems(actual as unknown[], expected);
	return Object.entries(expected).every(([key, value]) => hasAll((actual as Record<string, unknown>)[key], value));
}

/** Gives each expected item an actual one of its own, moving earlier choices aside where that helps. */
function hasItems(actual: readonly unknown[], expected: readonly unknown[]): boolean {
	if (expected.length === 0) return actual.length === 0;
	const owners = new Map<number, unknown>();
	const place = (wanted: unknown, tried: Set<number>): boolean =>
		actual.some((item, index) => {
			if (tried.has(index) || !hasAll(item, wanted)) return false;
			tried.add(index);
			if (owners.has(index) && !place(owners.get(index), tried)) return false;
			owners.set(index, wanted);
			return true;
		});
	return expected.every((wanted) => place(wanted, new Set()));
}

function ask(predicate: object, value: unknown): boolean {
	const answer = (predicate as (value: unknown) => unknown)(value);
	if (isThenable(answer)) throw new TypeError('A rule cannot be an async function. Use expect() instead.');
	return Boolean(answer);
}

/** The value that the text holds, or `undefined` when it is not JSON. */
export function parseJson(text: string): unknown {
	try {
		return JSON.parse(text.trim());
	} catch {
		return undefined;
	}
}

/** A rule in words, to follow "to" or "not to". */
export function describeRule(rule: unknown): string {
	if (rule === '') return 'be empty';
	if (typeof rule === 'string') return `contain ${show(rule)}`;
	if (typeof rule === 'function') return `satisfy ${show(rule)}`;
	return isRegExp(rule) ? `match ${show(rule)}` : `be JSON with ${show(rule)}`;
}
