import type { WebReadable } from '@polyspawn/compat';
import type { Source } from '@polyspawn/core';

/** A child's stdout or stderr. */
export function outputSource(stream: WebReadable): Source & { unref(): void } {
	let reader = stream.getReader();
	let hasEnded = false;
	function read(): Promise<Uint8Array | undefined> {
		const asked = reader;
		return asked.read().then(
			({ value }) => {
				hasEnded = value === undefined;
				return value;
			},
			(error) => (asked === reader ? Promise.reject(error) : read()),
		);
	}
	return {
		read,
		close() {
			if (!hasEnded) reader.cancel().catch(() => {});
			hasEnded = true;
		},
		// The first reader keeps this process alive whatever the child is told. One that takes its place does not.
		unref() {
			if (hasEnded) return;
			reader.releaseLock();
			reader = stream.getReader();
		},
	};
}

/** The same output, with a read always waiting. Without one, the first releases of Bun 1.2 drop what is left at the exit. */
export function readingAhead<Output extends Source>(output: Output): Output {
	const reads: Promise<Uint8Array | undefined>[] = [];
	const ask = (): void => {
		const read = output.read();
		reads.push(read);
		read.then(
			(chunk) => chunk && ask(),
			() => {},
		);
	};
	ask();
	return { ...output, read: () => reads.shift() ?? Promise.resolve(undefined) };
}
