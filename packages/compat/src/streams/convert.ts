import type { Duplex, DuplexOptions, Readable, Writable } from 'node:stream';
import type { Conversion } from '@polyspawn/core';
import { builtin } from '../load.ts';
import { callAfter } from './expose.ts';
import { writeChunk } from './pull.ts';

/** `StreamBridge.convert`. */
export function convert({ readable, writable, done }: Conversion): Readable | Writable {
	const classes = builtin('node:stream');
	const succeeded = done.then(() => {});
	const options: DuplexOptions = {
		read() {
			const next = async (): Promise<unknown> => (await readable?.source.read()) ?? succeeded.then(() => null);
			next().then((chunk) => stream.push(chunk), failAtEnd);
		},
		write: (chunk, _encoding, callback) => callAfter(writable?.sink.write(chunk), callback),
		final(callback) {
			const ended = writable?.sink.end();
			// A duplex leaves the outcome to its reading side: the child may be waiting for its output to be read.
			callAfter(readable ? ended : succeeded, callback);
		},
		destroy(error, callback) {
			readable?.source.close(error ?? undefined);
			writable?.sink.close(error ?? undefined);
			succeeded.then(() => callback(error), callback);
		},
	};
	const Class = (
		readable && writable ? classes.Duplex : readable ? classes.Readable : classes.Writable
	) as typeof Duplex;
	const stream = new Class({
		...options,
		encoding: readable?.encoding as BufferEncoding | undefined,
		readableObjectMode: readable?.objectMode,
		writableObjectMode: writable?.port.objectMode,
		objectMode: Class !== classes.Duplex && (readable?.objectMode ?? writable?.port.objectMode),
	});

	const isBeingRead = (): boolean => readable !== undefined && stream.readableFlowing !== null && !stream.readableEnded;
	const fail = (error?: unknown): void => void stream.destroy(error as Error);
	// Failing any sooner would also cut the child's input.
	const failAtEnd = (error?: unknown): void => void succeeded.then(() => fail(error), fail);
	succeeded.catch((error) => isBeingRead() || fail(error));
	readable?.port.watch(({ ended }) => ended || isBeingRead() || failAtEnd());
	writable?.port.watch(({ ended }) => {
		if (stream.writableEnded || stream.destroyed) return;
		if (ended) stream.end();
		// The child has stopped reading. Its output is still delivered before the stream closes.
		else
			succeeded.then(
				() => (isBeingRead() ? stream.once('end', fail) : fail()),
				() => {},
			);
	});
	return stream;
}

/** `StreamBridge.toWeb`. */
export function toWeb(stream: object): object {
	const { Duplex, Readable } = builtin('node:stream');
	if (stream instanceof Duplex) return { readable: toWebReadable(stream), writable: toWebWritable(stream) };
	return stream instanceof Readable ? toWebReadable(stream) : toWebWritable(stream as Writable);
}

// Node's conversions take a high-water mark in bytes for a number of chunks, and would queue a gigabyte.
const toWebReadable = (stream: Readable): object =>
	builtin('node:stream').Readable.toWeb(stream, { strategy: { highWaterMark: 1 } });

/** `Writable.toWeb()` takes no strategy, and closes a duplex only once that has been read to its end. */
function toWebWritable(stream: Writable): object {
	return new WritableStream({
		start(controller) {
			builtin('node:stream').finished(stream, { readable: false }, (error) => error && controller.error(error));
		},
		write: (chunk) => writeChunk(stream, chunk),
		close: () =>
			new Promise((resolve, reject) => void stream.end((error?: Error) => (error ? reject(error) : resolve()))),
		abort: (reason) => void stream.destroy(reason),
	});
}
