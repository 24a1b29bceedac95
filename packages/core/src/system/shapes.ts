// Values are recognised by shape or by tag: they may come from another realm, or stand in for a class that is missing.

/** An object whose properties have yet to be checked. */
export type Fields = Readonly<Record<PropertyKey, unknown>>;

/** Any non-null object. */
export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** The name in `[object Name]`. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** An object literal, from any realm. */
export function isPlainObject(value: unknown): value is Fields {
	if (!isObject(value) || Symbol.iterator in value || Symbol.asyncIterator in value) return false;
	const prototype = Object.getPrototypeOf(value);
	return (prototype === null || Object.getPrototypeOf(prototype) === null) && tagOf(value) === 'Object';
}

/** A `Uint8Array`, a `Buffer` included. */
export const isBytes = (value: unknown): value is Uint8Array =>
	value instanceof Uint8Array || (ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array');

/** An `Error`, from any realm. */
export const isError = (value: unknown): value is Error => value instanceof Error || tagOf(value) === 'Error';

/** A `URL`. */
export const isUrl = (value: unknown): value is { readonly href: string } =>
	isObject(value) && typeof value.href === 'string' && typeof value.protocol === 'string';

/** Whether `value` has a method of that name. */
export const hasMethod = (value: unknown, name: PropertyKey): boolean =>
	isObject(value) && typeof value[name] === 'function';

/** `Object.assign`, which leaves out the fields that are `undefined`. */
export function assignDefined(target: object, fields: object): object {
	const [from, to] = [fields, target] as [Record<string, unknown>, Record<string, unknown>];
	for (const name of Object.keys(from)) if (from[name] !== undefined) to[name] = from[name];
	return target;
}

/** The `code` of an error, if it has one. */
export const codeOf = (error: unknown): string | undefined =>
	isObject(error) && typeof error.code === 'string' ? error.code : undefined;

/** The `message` of an error, or whatever was thrown as text. */
export function messageOf(error: unknown): string {
	if (isObject(error) && typeof error.message === 'string') return error.message;
	return isObject(error) && !hasMethod(error, 'toString') ? `[object ${tagOf(error)}]` : String(error);
}

const URL_PASSWORD = /(:\/\/[^\s/:]*:)[^\s/]+@/g;
/** What would have been one, had the text not been cut before the `@`. A port is not. */
const CUT_URL_PASSWORD = /(:\/\/[^\s/:[]*:)(?!\d+\b)[^\s/@…]+(?=…)/g;

/** The text with the password of each URL masked. */
export const maskUrlPasswords = (text: string): string =>
	text.includes('://') ? text.replace(URL_PASSWORD, '$1***@').replace(CUT_URL_PASSWORD, '$1***') : text;

/** How much of a text `describe` shows. */
const DESCRIBED_LENGTH = 80;

/** A short description of a value that was refused. */
export function describe(value: unknown): string {
	if (typeof value === 'string') {
		// A password is only known for one while the rest of its URL is there.
		const text = maskUrlPasswords(value);
		return JSON.stringify(text.length > DESCRIBED_LENGTH ? `${text.slice(0, DESCRIBED_LENGTH)}…` : text);
	}
	if (typeof value === 'function') return 'a function';
	if (Array.isArray(value)) return 'an array';
	if (isObject(value)) return tagOf(value) === 'Object' ? 'an object' : `an instance of ${tagOf(value)}`;
	return typeof value === 'bigint' ? `${value}n` : String(value);
}

/** The error for a wrong argument or option value. */
export const invalid = (subject: string, accepted: string, value: unknown): TypeError =>
	new TypeError(`${subject} must be ${accepted}, not ${describe(value)}.`);
