import { closest } from 'fastest-levenshtein';

/** The complaint about a key that is not one of `known`, with the nearest that is. */
export function describeUnknownKey(key: string, known: readonly string[]): string {
	const lowered = known.map((name) => name.toLowerCase());
	const nearest = known[lowered.indexOf(closest(key.toLowerCase(), lowered))];
	return `unknown key "${key}". Did you mean "${nearest}"?`;
}

/** Throws unless `options` is an object with none but the `known` keys: a misspelt option must not pass unnoticed. */
export function checkKeys(subject: string, options: unknown, known: readonly string[]): void {
	if (typeof options !== 'object' || options === null || Array.isArray(options)) {
		throw new TypeError(`${subject} must be an object, with any of: ${known.join(', ')}.`);
	}
	const unknown = Object.keys(options).find((key) => !known.includes(key));
	if (unknown !== undefined) throw new TypeError(`${subject}: ${describeUnknownKey(unknown, known)}`);
}
