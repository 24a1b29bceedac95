import { isObject } from '../system/shapes.ts';
import { ERROR_CLASSES, MAX_DEPTH, tooDeep, VIEWS } from './encode.ts';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const UNLISTED_ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

const malformed = (what: string): TypeError => new TypeError(`The message has a malformed ${what}.`);

/** The value that `encode` was given. The input is not trusted: properties are defined, never assigned. */
export function decode(root: unknown): unknown {
	/** Every object so far, in the order that `encode` numbered them. */
	const objects: unknown[] = [];
	const register = <Value>(value: Value): Value => {
		objects.push(value);
		return value;
	};

	function visit(node: unknown, depth: number): unknown {
		if (!isObject(node)) return node;
		if (!Array.isArray(node)) throw malformed('value');
		const [tag, first] = node;
		if (tag === 'undefined') return undefined;
		if (tag === 'number') return Number(text(first));
		if (tag === 'bigint') return BigInt(text(first));
		if (tag === 'ref') {
			if (typeof first !== 'number' || !(first in objects)) throw malformed('reference');
			return objects[first];
		}
		if (depth >= MAX_DEPTH) throw tooDeep();
		return visitObject(text(tag), node.slice(1), (item) => visit(item, depth + 1));
	}

	function visitObject(tag: string, items: unknown[], inner: (item: unknown) => unknown): unknown {
		const [first, second] = items;
		switch (tag) {
			case 'Array': {
				const array = register(new Array(items.length));
				for (const [index, item] of items.entries())
					if (!Array.isArray(item) || item[0] !== 'hole') array[index] = inner(item);
				return array;
			}
			case 'Object':
				return defineAll(register({}), items, inner, []);
			case 'Map': {
				const map = register(new Map());
				for (let index = 0; index < items.length; index += 2) map.set(inner(items[index]), inner(items[index + 1]));
				return map;
			}
			case 'Set': {
				const set = register(new Set());
				for (const item of items) set.add(inner(item));
				return set;
			}
			case 'Error':
				return defineAll(register(createError(text(first))), items.slice(1), inner, UNLISTED_ERROR_KEYS);
			case 'RegExp':
				return register(new RegExp(text(first), text(second)));
			case 'Date':
				return register(new Date(Number(inner(first))));
			case 'boxed':
				return register(Object(inner(first)));
			case 'ArrayBuffer':
				return register(fromBase64(text(first)));
			default:
				return register(createView(tag, first));
		}
	}

	return visit(root, 0);
}

function text(value: unknown): string {
	if (typeof value !== 'string') throw malformed('tag or text');
	return value;
}

function defineAll(
	target: object,
	items: readonly unknown[],
	inner: (item: unknown) => unknown,
	unlisted: readonly string[],
): object {
	for (let index = 0; index < items.length; index += 2) {
		const key = text(items[index]);
		const enumerable = !unlisted.includes(key);
		Object.defineProperty(target, key, {
			value: inner(items[index + 1]),
			enumerable,
			writable: true,
			configurable: true,
		});
	}
	return target;
}

function createError(className: string): Error {
	if (className === 'AggregateError') return new AggregateError([]);
	return Object.hasOwn(ERROR_CLASSES, className) ? new ERROR_CLASSES[className as 'Error']() : new Error();
}

function createView(tag: string, content: unknown): unknown {
	const Class = Object.hasOwn(VIEWS, tag) && VIEWS[tag];
	if (!Class) throw new TypeError(`The message has an unknown tag, ${JSON.stringify(tag.slice(0, 40))}.`);
	return new Class(fromBase64(text(content)));
}

function fromBase64(encoded: string): ArrayBuffer {
	const length = encoded.length - (encoded.endsWith('==') ? 2 : encoded.endsWith('=') ? 1 : 0);
	const digits = new Int8Array(128).fill(-1);
	for (let digit = 0; digit < 64; digit++) digits[BASE64.charCodeAt(digit)] = digit;
	const bytes = new Uint8Array(Math.floor((length * 3) / 4));
	for (let index = 0, written = 0, bits = 0, count = 0; index < length; index++) {
		const digit = digits[encoded.charCodeAt(index)] ?? -1;
		if (digit < 0) throw malformed('base64 text');
		bits = (bits << 6) | digit;
		count += 6;
		if (count < 8) continue;
		count -= 8;
		bytes[written++] = bits >> count;
	}
	return bytes.buffer;
}
