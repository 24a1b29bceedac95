import type { Sink } from '@polyspawn/core';
import { ignore, promised, type Stream } from '../runtime.ts';

/** Our end of one of the child's descriptors. */
export interface Pipe {
	readonly stream: Stream;
	/** Ends the process that stands between us and the child, if there is one. */
	readonly stopRelay?: () => void;
}

/** Lets go of a pipe. Left alone, fibjs holds the descriptor until garbage collection, even after the end. */
export function release({ stream, stopRelay }: Pipe, onClosed: () => void = ignore): void {
	stopRelay?.();
	stream.close(onClosed);
}

/** `release`, as a function that can be called any number of times. */
export function closer(pipe: Pipe): () => Promise<void> {
	let closing: Promise<void> | undefined;
	return () => {
		closing ??= new Promise((resolve) => release(pipe, () => resolve()));
		return closing;
	};
}

/** What the child reads from a pipe. */
export function sinkOf(pipe: Pipe): Sink {
	const abort = closer(pipe);
	// After the end, a relay still has the last of it to pass on, and then exits by itself.
	const finish = closer({ stream: pipe.stream });
	let hasEnded = false;
	return {
		// fibjs reorders writes that overlap, and drops one that is pending at the close. Waiting for each prevents both.
		write: (chunk) => promised((callback) => pipe.stream.write(chunk, callback)),
		end() {
			hasEnded = true;
			return finish();
		},
		close: () => (hasEnded ? finish() : abort()),
	};
}
