import type { Host } from '../backend/host.ts';
import { describe, type Fields, isError, isObject, tagOf } from '../system/shapes.ts';

/** How deep a message may nest. A fibjs fiber's stack does not hold many more levels. */
export const MAX_DEPTH = 100;

/** The error for a message that nests deeper. */
export const tooDeep = (): RangeError => new RangeError(`The message is nested more than ${MAX_DEPTH} levels deep.`);

/** The classes of error that keep their class. Any other arrives as an `Error` with its name. */
export const ERROR_CLASSES = {
	EvalError,
	RangeError,
	ReferenceError,
	SyntaxError,
	TypeError,
	URIError,
	AggregateError,
	Error,
};

/** The views on bytes that every runtime has. */
export const VIEWS: Readonly<Record<string, new (buffer: ArrayBuffer) => unknown>> = {
	DataView,
	Int8Array,
	Uint8Array,
	Uint8ClampedArray,
	Int16Array,
	Uint16Array,
	Int32Array,
	Uint32Array,
	Float32Array,
	Float64Array,
	BigInt64Array,
	BigUint64Array,
};

const isJsonPrimitive = (value: unknown): boolean =>
	value === null ||
	typeof value === 'string' ||
	typeof value === 'boolean' ||
	(Number.isFinite(value) && !Object.is(value, -0));

/** Whether JSON carries a value whole. It would make copies of an object that is held more than once. */
export function isJson(value: unknown, seen = new Set<unknown>(), depth = 0): boolean {
	if (!isObject(value)) return isJsonPrimitive(value);
	if (seen.has(value) || typeof value.toJSON === 'function' || isError(value)) return false;
	if (depth >= MAX_DEPTH) throw tooDeep();
	const items = Object.values(value);
	if (Array.isArray(value) ? items.length !== value.length : tagOf(value) !== 'Object') return false;
	seen.add(value);
	return items.every((item) => isJson(item, seen, depth + 1));
}

/** Any value as JSON, in the format of `docs/message-format.md`: a primitive, or an array that starts with a tag. */
export function encode(root: unknown, host: Host): unknown {
	/** Every object met so far, with its number. */
	const numbers = new Map<unknown, number>();
	const base64 = (buffer: ArrayBufferLike, offset?: number, length?: number): string =>
		host.decode(new Uint8Array(buffer, offset, length), 'base64');

	function visit(value: unknown, depth: number): unknown {
		if (isJsonPrimitive(value)) return value;
		if (value === undefined) return ['undefined'];
		if (typeof value === 'number') return ['number', Object.is(value, -0) ? '-0' : String(value)];
		if (typeof value === 'bigint') return ['bigint', String(value)];
		if (!isObject(value)) throw uncloneable(value);
		if (numbers.has(value)) return ['ref', numbers.get(value)];
		if (depth >= MAX_DEPTH) throw tooDeep();
		numbers.set(value, numbers.size);
		return visitObject(value, (item) => visit(item, depth + 1));
	}

	function visitObject(value: Fields, inner: (item: unknown) => unknown): unknown[] {
		const tag = tagOf(value);
		if (Array.isArray(value))
			return ['Array', ...Array.from(value, (item, index) => (index in value ? inner(item) : ['hole']))];
		if (isError(value)) return visitError(value, inner);
		if (ArrayBuffer.isView(value) && tag in VIEWS)
			return [tag, base64(value.buffer, value.byteOffset, value.byteLength)];
		switch (tag) {
			case 'Object':
				return [tag, ...Object.entries(value).flatMap(([key, item]) => [key, inner(item)])];
			case 'Map':
				return [
					tag,
					...[...(value as unknown as Map<unknown, unknown>)].flatMap(([key, item]) => [inner(key), inner(item)]),
				];
			case 'Set':
				return [tag, ...Array.from(value as unknown as Set<unknown>, (item) => inner(item))];
			case 'RegExp':
				return [tag, value.source, value.flags];
			case 'ArrayBuffer':
				return [tag, base64(value as unknown as ArrayBuffer)];
			case 'Date':
				return [tag, inner(value.valueOf())];
			case 'Boolean':
			case 'Number':
			case 'String':
			case 'BigInt':
				return ['boxed', inner(value.valueOf())];
			default:
				throw uncloneable(value);
		}
	}

	function visitError(error: Error & Fields, inner: (item: unknown) => unknown): unknown[] {
		const [className] = Object.entries(ERROR_CLASSES).find(([, Class]) => error instanceof Class) ?? ['Error'];
		const hidden = ['name', 'message', 'stack', ...['cause', 'errors'].filter((key) => key in error)];
		const fields = [...new Set([...hidden, ...Object.keys(error)])].flatMap((key) => {
			const known = numbers.size;
			try {
				return [key, inner(error[key])];
			} catch (failure) {
				if (failure instanceof RangeError) throw failure;
				// An error often carries a socket or a callback, which is no reason to lose the error.
				for (const added of [...numbers.keys()].slice(known)) numbers.delete(added);
				return [];
			}
		});
		return ['Error', className, ...fields];
	}

	return visit(root, 0);
}

const uncloneable = (value: unknown): TypeError =>
	new TypeError(`A message cannot hold ${describe(value)}: it could not be cloned.`);
