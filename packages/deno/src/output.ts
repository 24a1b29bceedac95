import type { Source } from '@polyspawn/core';
import type { ByteStream } from './runtime.ts';

/** What a pipe holds. */
const CHUNK_BYTES = 64 * 1024;

/** The buffers of outputs that have ended, for the next run's stdout and stderr. */
const spares: ArrayBufferLike[] = [];
const MOST_SPARES = 2;

/** A child's output. It brings its own buffers, because Deno would allocate a new one for every read. */
export function outputSource(stream: ByteStream): Source {
	const reader = stream.getReader({ mode: 'byob' });
	let hasEnded = false;
	let lent: Uint8Array | undefined;
	const fill = (buffer: ArrayBufferLike = new ArrayBuffer(CHUNK_BYTES)): Promise<Uint8Array | undefined> =>
		reader.read(new Uint8Array(buffer)).then(({ done, value }) => {
			hasEnded = done;
			if (done && value && spares.length < MOST_SPARES) spares.push(value.buffer);
			return done ? undefined : value;
		});
	return {
		read: () => fill(),
		async borrow() {
			lent = await fill(lent?.buffer ?? spares.pop());
			return lent;
		},
		close() {
			if (!hasEnded) reader.cancel().catch(() => {});
			hasEnded = true;
		},
	};
}
