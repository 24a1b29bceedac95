import { WIDE_PIPE_BYTES } from './descriptors.ts';

/** Every read of this thread lands here first. It holds all that a pipe can. */
export const scratch: Uint8Array = Buffer.allocUnsafeSlow(WIDE_PIPE_BYTES);

/** A copy that owns its memory, so that keeping it keeps nothing else. */
export function copyOf(chunk: Uint8Array): Uint8Array {
	const copy = Buffer.allocUnsafeSlow(chunk.length);
	copy.set(chunk);
	return copy;
}
