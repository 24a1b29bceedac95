import type { Host } from '@polyspawn/core';

/** Builds the conversions between text and bytes. */
export function createByteTools(host: Host) {
	return {
		/** Text as UTF-8, in a plain `Uint8Array`: deep equality tells a `Buffer` from one. */
		bytes: (text: string): Uint8Array => new Uint8Array(host.encode(text)),
		/** UTF-8 bytes, or a list of chunks of them, as text. */
		text: (chunks: Uint8Array | readonly Uint8Array[]): string => host.decode(join([chunks].flat()), 'utf8'),
	};
}

function join(chunks: readonly Uint8Array[]): Uint8Array {
	const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
	let offset = 0;
	for (const chunk of chunks) {
		whole.set(chunk, offset);
		offset += chunk.length;
	}
	return whole;
}
