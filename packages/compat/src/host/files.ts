import type { Files, Location } from '@polyspawn/core';
import { codeOf } from '../errors.ts';
import { bufferClass, builtin } from '../load.ts';
import { readStandardInput, writeStandardOutput } from '../streams/standard.ts';
import { CHUNK_BYTES, OpenFile } from './open-file.ts';
import { stat } from './stat.ts';

/** Every read lands here first. Listing the processes reads hundreds of small files. */
let scratch: Uint8Array | undefined;

/** The file system, through `node:fs`. */
export const files: Files = {
	stat,
	list: (path) => builtin('node:fs').readdirSync(path),
	read: (from, limit = Number.POSITIVE_INFINITY) =>
		withDescriptor(from, 'r', (descriptor) => {
			const chunks: Uint8Array[] = [];
			scratch ??= bufferClass().allocUnsafeSlow(CHUNK_BYTES);
			for (let left = limit; left > 0; ) {
				const chunk = scratch.subarray(0, Math.min(left, CHUNK_BYTES));
				const length = whenReady(() => builtin('node:fs').readSync(descriptor, chunk));
				if (length === 0) break;
				chunks.push(bufferClass().from(chunk.subarray(0, length)));
				left -= length;
			}
			return bufferClass().concat(chunks);
		}),
	write: (to, bytes, append) =>
		withDescriptor(to, append ? 'a' : 'w', (descriptor) => {
			for (let offset = 0; offset < bytes.length; ) {
				offset += whenReady(() => builtin('node:fs').writeSync(descriptor, bytes, offset));
			}
		}),
	openSource: (from) => (from === 0 ? readStandardInput() : new OpenFile(from, 'r')),
	openSink: (to, append) => (to === 1 || to === 2 ? writeStandardOutput(to) : new OpenFile(to, append ? 'a' : 'w')),
};

function withDescriptor<Result>(location: Location, flags: string, use: (descriptor: number) => Result): Result {
	if (typeof location === 'number') return use(location);
	const descriptor = builtin('node:fs').openSync(location, flags);
	try {
		return use(descriptor);
	} finally {
		builtin('node:fs').closeSync(descriptor);
	}
}

/** Retries a blocking call on a descriptor that some other code has made non-blocking. */
function whenReady(operation: () => number): number {
	for (;;) {
		try {
			return operation();
		} catch (error) {
			if (codeOf(error) === 'EOF') return 0;
			if (codeOf(error) !== 'EAGAIN') throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
		}
	}
}
