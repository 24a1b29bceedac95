import type { Source } from '@polyspawn/core';

/** A web `ReadableStream` of bytes, by shape. */
export interface WebReadable {
	getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
}

/** A child's output, as Deno and Bun give it. */
export function webSource(stream: WebReadable): Source {
	const reader = stream.getReader();
	let hasEnded = false;
	return {
		read: () =>
			reader.read().then(({ value }) => {
				hasEnded = value === undefined;
				return value;
			}),
		close() {
			if (!hasEnded) reader.cancel().catch(() => {});
			hasEnded = true;
		},
	};
}
