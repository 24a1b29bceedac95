import type { Source } from 'polyspawn';
import { concatenate, invalid, isBytes } from '../core.ts';
import { ignore } from '../system/errors.ts';
import { host } from '../system/host.ts';

interface WebStream {
	getReader(): { read(): Promise<IteratorResult<unknown>>; cancel(): Promise<void> };
}

/** Whether a template's value is bytes or a stream. */
export const isInput = (value: object): boolean =>
	isBytes(value) || 'getReader' in value || Symbol.asyncIterator in value;

/** Reads bytes, a web stream, or anything that `for await` can. */
export function toSource(input: object): Source {
	if (isBytes(input)) {
		const chunks = [input];
		return { read: async () => chunks.shift(), close: ignore };
	}
	if ('getReader' in input) {
		const reader = (input as WebStream).getReader();
		return { read: () => reader.read().then(toChunk), close: () => void reader.cancel().catch(ignore) };
	}
	const iterator = (input as AsyncIterable<unknown>)[Symbol.asyncIterator]();
	// Not awaited: a generator that is stuck in an `await` only returns once that is over.
	const close = (): void => void (async () => iterator.return?.())().catch(ignore);
	return { read: () => iterator.next().then(toChunk), close };
}

function toChunk({ done, value }: IteratorResult<unknown>): Uint8Array | undefined {
	if (done) return undefined;
	if (typeof value === 'string') return host.encode(value);
	if (isBytes(value)) return value;
	throw invalid('A chunk of a stream after `<`', 'a string or an Uint8Array', value);
}

/** The chunks of a source, as they come. */
export async function* chunksOf(source: Pick<Source, 'read'>): AsyncGenerator<Uint8Array> {
	for (let chunk = await source.read(); chunk; chunk = await source.read()) yield chunk;
}

/** All the bytes of a source, or `undefined` if there are more than `limit`. */
export async function readAll(source: Pick<Source, 'read'>, limit: number): Promise<Uint8Array | undefined> {
	const chunks: Uint8Array[] = [];
	let size = 0;
	for (let chunk = await source.read(); chunk; chunk = await source.read()) {
		size += chunk.length;
		if (size > limit) return undefined;
		chunks.push(chunk);
	}
	return concatenate(chunks);
}
