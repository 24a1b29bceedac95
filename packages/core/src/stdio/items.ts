import { toPath } from '../system/paths.ts';
import { type Fields, hasMethod, invalid, isBytes, isObject, isPlainObject, isUrl } from '../system/shapes.ts';
import { isObservable } from './observable.ts';

/** Which way the bytes go, seen from the child. */
export type Direction = 'input' | 'output';

/** A function that yields what one chunk or line becomes. */
export type Generate = (chunk?: unknown) => Iterable<unknown> | AsyncIterable<unknown>;

/** Where the parent takes a descriptor's bytes from, or puts them. */
export type Endpoint =
	| { readonly kind: 'iterable'; readonly value: Iterable<unknown> }
	| { readonly kind: 'asyncIterable' | 'observable' | 'nodeStream' | 'webStream'; readonly value: Fields }
	| { readonly kind: 'file'; readonly value: string; readonly append?: boolean }
	| { readonly kind: 'descriptor'; readonly value: number };

/** Something that the bytes pass through. */
export type Transform = { readonly objectMode: boolean | undefined } & (
	| { readonly kind: 'duplex' | 'webTransform'; readonly value: Fields }
	| {
			readonly kind: 'generator';
			readonly value: Generate;
			readonly final: Generate | undefined;
			readonly binary: boolean;
			readonly preserveNewlines: boolean;
	  }
);

/** One value of a stdio option, told apart from the others. */
export type Item = (
	| Endpoint
	| Transform
	| { readonly kind: 'pipe' | 'overlapped' | 'ignore' | 'stdout'; readonly value?: undefined }
) & {
	/** Set when the value can only go one way. */
	readonly direction?: Direction | undefined;
};

/** Each kind of value, as an error message names it. */
export const KIND_NAMES: Readonly<Record<Item['kind'], string>> = {
	pipe: '"pipe"',
	overlapped: '"overlapped"',
	ignore: '"ignore"',
	stdout: '"stdout"',
	descriptor: 'a file descriptor',
	file: 'a file',
	iterable: 'an iterable or an Uint8Array',
	asyncIterable: 'an async iterable',
	observable: 'an Observable',
	nodeStream: 'a Node.js stream',
	webStream: 'a web stream',
	generator: 'a generator',
	duplex: 'a Duplex stream',
	webTransform: 'a web TransformStream',
};

/** Whether the bytes pass through this item. */
export const isTransform = (item: Item): item is Item & Transform =>
	item.kind === 'generator' || item.kind === 'duplex' || item.kind === 'webTransform';

/** Whether the bytes start or end at this item. */
export const isEndpoint = (item: Item): item is Item & Endpoint => item.value !== undefined && !isTransform(item);

const isGenerator = (value: unknown): value is Generate =>
	typeof value === 'function' && /GeneratorFunction\]$/.test(Object.prototype.toString.call(value));
const isNodeStream = (value: unknown): boolean =>
	hasMethod(value, 'pipe') && hasMethod(value, 'on') && (hasMethod(value, 'read') || hasMethod(value, 'write'));
const isDuplex = (value: unknown): boolean =>
	isNodeStream(value) && hasMethod(value, 'read') && hasMethod(value, 'write');
const isWebTransform = (value: unknown): boolean =>
	isObject(value) && hasMethod(value.readable, 'getReader') && hasMethod(value.writable, 'getWriter');

/** Works out what one value of the option `name`, for this descriptor, is. */
export function classify(value: unknown, descriptor: number, name: string, platform: string): Item {
	if (value === 'pipe' || value === 'overlapped' || value === 'ignore') return { kind: value };
	if (value === 'inherit') return { kind: 'descriptor', value: descriptor };
	if (value === 'stdout' && descriptor === 2) return { kind: value };
	if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return { kind: 'descriptor', value };
	if (isGenerator(value) || isWebTransform(value)) return classifyTransform({ transform: value }, name);
	if (isBytes(value)) return { kind: 'iterable', value: [value], direction: 'input' };
	if (isUrl(value)) return { kind: 'file', value: toPath(value, `The \`${name}\` option`, platform) };
	const item = isObject(value) && (classifyStream(value) ?? classifyObject(value, descriptor, name, platform));
	if (item) return item;

	const accepted =
		typeof value === 'string'
			? `"pipe", "inherit", "ignore"${descriptor === 2 ? ', "stdout"' : ''} or "overlapped" (for a file, write {file: path})`
			: 'a mode such as "pipe", a file descriptor, a file, a stream, an iterable, a generator function, or an array of those';
	throw invalid(`The \`${name}\` option`, accepted, value);
}

function classifyStream(value: Fields): Item | undefined {
	if (isNodeStream(value)) {
		const direction = isDuplex(value) ? undefined : hasMethod(value, 'read') ? 'input' : 'output';
		return { kind: 'nodeStream', value, direction };
	}
	if (hasMethod(value, 'getReader')) return { kind: 'webStream', value, direction: 'input' };
	if (hasMethod(value, 'getWriter')) return { kind: 'webStream', value, direction: 'output' };
	if (hasMethod(value, Symbol.asyncIterator)) return { kind: 'asyncIterable', value, direction: 'input' };
	if (hasMethod(value, Symbol.iterator)) {
		return { kind: 'iterable', value: value as unknown as Iterable<unknown>, direction: 'input' };
	}
	return isObservable(value) ? { kind: 'observable', value, direction: 'input' } : undefined;
}

function classifyObject(value: Fields, descriptor: number, name: string, platform: string): Item | undefined {
	// A `FileHandle`.
	if (typeof value.fd === 'number' && value.fd >= 0) return { kind: 'descriptor', value: value.fd };
	if (!isPlainObject(value)) return undefined;
	if (Object.hasOwn(value, 'transform') || Object.hasOwn(value, 'final')) return classifyTransform(value, name);
	if (Object.hasOwn(value, 'file')) {
		const path = toPath(value.file, `The \`${name}.file\` option`, platform);
		return { kind: 'file', value: path, append: readFlag(value, 'append', name) };
	}
	if (!Object.hasOwn(value, 'value')) return undefined;
	const item = classify(value.value, descriptor, name, platform);
	if (!readFlag(value, 'input', name) || descriptor < 3) return item;
	const isStandardOutput = item.kind === 'nodeStream' && (item.value.fd === 1 || item.value.fd === 2);
	if (item.direction === 'output' || isStandardOutput)
		throw new TypeError(`The \`${name}.input\` option cannot be true for a writable value.`);
	return { ...item, direction: 'input' };
}

function* passThrough(chunk?: unknown): Iterable<unknown> {
	yield chunk;
}

function classifyTransform(options: Fields, name: string): Item {
	const { final, transform = final && passThrough } = options;
	const objectMode = readFlag(options, 'objectMode', name);
	const kind = isDuplex(transform) ? 'duplex' : isWebTransform(transform) ? 'webTransform' : undefined;
	if (kind) {
		const misplaced = ['final', 'binary', 'preserveNewlines'].find((key) => options[key] !== undefined);
		if (misplaced)
			throw new TypeError(`The \`${name}.${misplaced}\` option is for generators, not for ${KIND_NAMES[kind]}.`);
		return { kind, value: transform as Fields, objectMode };
	}
	if (!isGenerator(transform)) {
		throw invalid(`The \`${name}.transform\` option`, 'a generator function, a Duplex or a TransformStream', transform);
	}
	if (final !== undefined && !isGenerator(final))
		throw invalid(`The \`${name}.final\` option`, 'a generator function', final);
	return {
		kind: 'generator',
		value: transform,
		final,
		objectMode,
		binary: readFlag(options, 'binary', name) === true,
		preserveNewlines: readFlag(options, 'preserveNewlines', name) === true,
	};
}

function readFlag(options: Fields, key: string, name: string): boolean | undefined {
	const flag = Object.hasOwn(options, key) ? options[key] : undefined;
	if (flag === undefined || typeof flag === 'boolean') return flag;
	throw invalid(`The \`${name}.${key}\` option`, 'true or false', flag);
}
