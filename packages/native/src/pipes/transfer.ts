// Whole reads and writes on a `PipeEnd`. They take callbacks, since `runSync` cannot wait for a promise.
import type { PipeEnd } from './pipe-end.ts';

/** As much as a pipe holds. */
const CHUNK_BYTES = 65_536;

/** Every read of this thread lands here first. */
const scratch = Buffer.allocUnsafeSlow(CHUNK_BYTES);

/** Gives `done` the next chunk, or `undefined` at the end. The chunk is only good until `done` returns. */
export function readChunk(
	end: PipeEnd,
	done: (chunk: Uint8Array | undefined) => void,
	fail: (error: unknown) => void,
): void {
	let count: number | undefined;
	try {
		count = end.isOpen ? end.transfer(scratch) : 0;
	} catch (error) {
		return void fail(error);
	}
	if (count === undefined) end.wait(() => readChunk(end, done, fail));
	else done(count === 0 ? undefined : scratch.subarray(0, count));
}

/** Writes all the bytes, then calls `done`. */
export function writeAll(end: PipeEnd, bytes: Uint8Array, done: () => void, fail: (error: unknown) => void): void {
	let rest = bytes;
	try {
		while (rest.length > 0) {
			if (!end.isOpen) throw Object.assign(new Error('write EPIPE'), { code: 'EPIPE' });
			const count = end.transfer(rest);
			if (count === undefined) return void end.wait(() => writeAll(end, rest, done, fail));
			rest = rest.subarray(count);
		}
	} catch (error) {
		return void fail(error);
	}
	done();
}

/** A copy that owns its memory, so that keeping it keeps nothing else. */
export function copyOf(chunk: Uint8Array): Uint8Array {
	const copy = Buffer.allocUnsafeSlow(chunk.length);
	copy.set(chunk);
	return copy;
}
