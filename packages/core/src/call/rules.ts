import { isAbortable } from '../system/abort.ts';
import { type Fields, invalid, isPlainObject } from '../system/shapes.ts';
import { nearest } from '../text/nearest.ts';

/** What an option accepts, in words and as a test. */
export type Rule = readonly [accepted: string, test: (value: unknown) => boolean];

/** Whether it is `true` or `false`. */
export const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
/** Whether it is a number of zero or more. */
export const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0;
/** Whether it can be a time to wait. */
export const isDelay = (value: unknown): boolean => isAmount(value) && Number.isFinite(value);

/** `true` or `false`. */
export const BOOLEAN: Rule = ['true or false', isBoolean];
/** A time in milliseconds. */
export const DELAY: Rule = ['a non-negative number of milliseconds', isDelay];
/** Anything shaped like an `AbortSignal`. */
export const SIGNAL: Rule = ['an AbortSignal', isAbortable];
/** Any function. */
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
/** A value that is checked where it is read. */
export const CHECKED_LATER: Rule = ['', () => true];

/** Throws a `TypeError` for the first option that is unknown or has a wrong value. */
export function checkOptions(options: Fields, rules: Readonly<Record<string, Rule>>, noun = 'option'): void {
	for (const name of Object.keys(options)) checkOption(name, options[name], rules, noun);
}

/** Checks the options object of a method, which may be left out. */
export function readOptions<Checked>(options: unknown, rules: Readonly<Record<string, Rule>>, method: string): Checked {
	if (options === undefined) return {} as Checked;
	if (!isPlainObject(options)) throw invalid(`The options of \`${method}()\``, 'an object', options);
	checkOptions(options, rules, `option of \`${method}()\``);
	return options as Checked;
}

/** Throws a `TypeError` if the option is unknown or has a wrong value. */
export function checkOption(name: string, value: unknown, rules: Readonly<Record<string, Rule>>, noun: string): void {
	if (value === undefined) return;
	if (!Object.hasOwn(rules, name)) {
		const guess = nearest(name, Object.keys(rules));
		throw new TypeError(`There is no \`${name}\` ${noun}.${guess ? ` Did you mean \`${guess}\`?` : ''}`);
	}
	const [accepted, test] = rules[name] as Rule;
	if (!test(value)) throw invalid(`The \`${name}\` ${noun}`, accepted, value);
}
