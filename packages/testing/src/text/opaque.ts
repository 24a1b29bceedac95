/**
 * Names an object whose content is not in its keys, such as "an Error". A rule on JSON looks only at keys, so any object
 * would meet it. An instance of a class that has fields is data like any other.
 */
export function nameOpaque(value: object): string | undefined {
	if (Array.isArray(value)) return undefined;
	const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
	// These two have keys at times, but never the ones that matter.
	if (tag === 'Error' || value instanceof Error) return 'an Error';
	if (tag === 'URL' || value instanceof URL) return 'a URL';
	if (Object.keys(value).length > 0 || isPlain(value)) return undefined;
	return `an instance of ${value.constructor?.name || tag}`;
}

/** By the depth of its prototypes, since a test runner's sandbox has an `Object` of its own. */
function isPlain(value: object): boolean {
	const prototype = Object.getPrototypeOf(value);
	return prototype === null || Object.getPrototypeOf(prototype) === null;
}
