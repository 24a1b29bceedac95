import { isBytes, isError, isObject } from '../system/shapes.ts';
import { stripSequences } from '../text/display.ts';
import { MASK, type Redactor } from '../text/redact.ts';
import type { Secrets } from './secrets.ts';

/** As deep as `console.log` looks, and then some. */
const DEPTH = 8;
/** Bytes are searched a piece at a time, since all of them may not fit in a string. */
const PIECE_BYTES = 16 * 1024 * 1024;

/** Whether printing a value could show something that `mask` would change. */
export function holdsSecret(value: unknown, secrets: Secrets, mask: Redactor = secrets.mask): boolean {
	const seen = new Set<unknown>([value]);
	let level = [value];
	for (let depth = 0; depth <= DEPTH && level.length > 0; depth++) {
		const next: unknown[] = [];
		for (const each of level) {
			if (typeof each === 'string' ? mask(each) !== each : isBytes(each) && bytesHoldSecret(each, secrets)) return true;
			for (const part of partsOf(each)) if (!isObject(part) || seen.size < seen.add(part).size) next.push(part);
		}
		level = next;
	}
	return false;
}

function bytesHoldSecret(bytes: Uint8Array, { host, mask }: Secrets): boolean {
	for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
		const text = `${host.decode(bytes.subarray(start, start + PIECE_BYTES), 'utf8')}…`;
		if (mask(text) !== text) return true;
	}
	return false;
}

/** All that printing shows of a value, its keys included. */
function partsOf(value: unknown): unknown[] {
	if (!isObject(value) || ArrayBuffer.isView(value)) return [];
	if (Array.isArray(value)) return value;
	if (value instanceof Map || value instanceof Set) return [...value];
	const hidden = isError(value) ? [value.name, value.message, value.stack, value.cause, value.errors] : [value.href];
	return [...hidden, ...Object.keys(value), ...Object.values(value)];
}

/** The value itself, or, if it holds a secret, a copy that does not. */
export function maskValue(value: unknown, secrets: Secrets, mask: Redactor = secrets.mask): unknown {
	const copies = new Map<unknown, unknown>();
	function visit(each: unknown, depth: number): unknown {
		if (typeof each === 'string') return mask(each);
		if (copies.has(each)) return copies.get(each);
		if (!isObject(each) || !holdsSecret(each, secrets, mask)) return each;
		// A value that holds itself finds the mask there.
		copies.set(each, MASK);
		if (depth < DEPTH && !isBytes(each))
			copies.set(
				each,
				copy(each, (part) => visit(part, depth + 1)),
			);
		return copies.get(each);
	}
	return visit(value, 0);
}

function copy(value: object, mask: (part: unknown) => unknown): unknown {
	if (Array.isArray(value)) return value.map(mask);
	if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [mask(key), mask(item)]));
	if (value instanceof Set) return new Set(Array.from(value, mask));
	if ('href' in value && !Object.hasOwn(value, 'href')) return mask(value.href);
	const fields = Object.fromEntries(Object.entries(value).map(([key, item]) => [mask(key), mask(item)]));
	if (!isError(value)) return fields;
	const error = new Error(`${mask(value.message)}`, 'cause' in value ? { cause: mask(value.cause) } : undefined);
	Object.defineProperty(error, 'name', { value: mask(value.name), writable: true, configurable: true });
	if ('errors' in value) fields.errors = mask(value.errors);
	return Object.assign(error, fields, { stack: mask(value.stack) });
}

/** An error's output stays exact, so a field that holds a secret is kept out of sight instead: printing skips it. */
export function hideSecretFields(error: object, names: readonly string[], secrets: Secrets): void {
	// Output may end in the middle of a secret, or have a colour there.
	const mask: Redactor = (text) => (secrets.areListed ? hidesIn(text, secrets) : secrets.mask(text));
	for (const name of names) {
		if (holdsSecret(Reflect.get(error, name), secrets, mask)) Object.defineProperty(error, name, { enumerable: false });
	}
}

const hidesIn = (text: string, secrets: Secrets): string =>
	secrets.plain(`${text}…`) === `${stripSequences(text)}…` ? text : '';
