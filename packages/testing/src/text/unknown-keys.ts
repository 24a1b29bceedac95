import { nearest } from '../core.ts';
import { show } from './show.ts';

/** The complaint about a key that is not one of `known`, with the one that was probably meant, if any is near. */
export function describeUnknownKey(key: string, known: readonly string[]): string {
	const meant = nearest(key, known);
	return `unknown key ${show(key)}. ${meant ? `Did you mean "${meant}"?` : `The keys are: ${known.join(', ')}.`}`;
}

/** Throws unless `options` is an object with none but the `known` keys: a misspelt option must not pass unnoticed. */
export function checkKeys(subject: string, options: unknown, known: readonly string[]): void {
	if (typeof options !== 'object' || options === null || Array.isArray(options)) {
		throw new TypeError(`${subject} must be an object, with any of: ${known.join(', ')}.`);
	}
	const unknown = Object.keys(options).find((key) => !known.includes(key));
	if (unknown !== undefined) throw new TypeError(`${subject}: ${describeUnknownKey(unknown, known)}`);
}
