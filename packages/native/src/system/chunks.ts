/** Every read of this thread lands here first. It is as large as a pipe. */
export const scratch: Uint8Array = Buffer.allocUnsafeSlow(65_536);

/** A copy that owns its memory, so that keeping it keeps nothing else. */
export function copyOf(chunk: Uint8Array): Uint8Array {
	const copy = Buffer.allocUnsafeSlow(chunk.length);
	copy.set(chunk);
	return copy;
}
