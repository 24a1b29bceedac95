import type { Host } from '../backend/host.ts';
import { describe, isBytes } from '../system/shapes.ts';

/** No bytes. */
export const EMPTY: Uint8Array = new Uint8Array(0);

/** The chunks as one new array. */
export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
	const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
	let offset = 0;
	for (const chunk of chunks) {
		whole.set(chunk, offset);
		offset += chunk.length;
	}
	return whole;
}

/** The same bytes as a plain `Uint8Array`: a `Buffer` compares, slices and prints differently. */
export const plain = (bytes: Uint8Array): Uint8Array =>
	bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);

/** A chunk that is about to become bytes on the descriptor called `name`. */
export function toBytes(chunk: unknown, host: Host, name: string): Uint8Array {
	if (typeof chunk === 'string') return host.encode(chunk);
	if (isBytes(chunk)) return chunk;
	const problem = `A chunk of \`${name}\` must be a string or an Uint8Array, not ${describe(chunk)}.`;
	throw new TypeError(`${problem} A transform with \`objectMode: true\` must be used to serialize it.`);
}
