import { invalid, isObject } from '../system/shapes.ts';
import type { Part } from './call.ts';

const RAW = Symbol.for('polyspawn.raw');

/** Marks a value as shell syntax, so that `quote` leaves it alone. */
export function raw(text: string): object {
	if (typeof text !== 'string') throw invalid('The argument of `raw()`', 'a string', text);
	return Object.freeze({ [RAW]: text, toString: () => text });
}

/** The text of a value from `raw()`, or `undefined` for any other value. */
export const rawPart = (value: unknown): Part | undefined =>
	isObject(value) && typeof value[RAW] === 'string' ? { text: value[RAW], isLiteral: true } : undefined;
