import type { Duplex, DuplexOptions, Readable, Writable } from 'node:stream';
import type { Conversion } from '@polyspawn/core';
import { builtin } from '../load.ts';
import { callAfter } from './expose.ts';

/** `StreamBridge.convert`. */
export function convert({ readable, writable, done }: Conversion): Readable | Writable {
	const classes = builtin('node:stream');
	const succeeded = done.then(() => {});
	const options: DuplexOptions = {
		read() {
			const next = async (): Promise<unknown> => (await readable?.source.read()) ?? succeeded.then(() => null);
			next().then((chunk) => stream.push(chunk), fail);
		},
		write: (chunk, _encoding, callback) => callAfter(writable?.sink.write(chunk), callback),
		final(callback) {
			writable?.sink.end();
			// A duplex that failed here would drop the output that has yet to be read, so its reading side reports that.
			callAfter(isBeingRead() ? succeeded.catch(() => {}) : succeeded, callback);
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
		readableObjectMode: readable?.objectMode,
		writableObjectMode: writable?.port.objectMode,
		objectMode: Class !== classes.Duplex && (readable?.objectMode ?? writable?.port.objectMode),
	});

	const isBeingRead = (): boolean => readable !== undefined && stream.readableFlowing !== null && !stream.readableEnded;
	const fail = (error?: unknown): void => void stream.destroy(error as Error);
	succeeded.catch((error) => isBeingRead() || fail(error));
	readable?.port.watch(({ ended }) => ended || isBeingRead() || fail());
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

/** `Writable.toWeb()` takes no strategy, so a stream with the default one stands in front of it. */
function toWebWritable(stream: Writable): object {
	const writer = builtin('node:stream').Writable.toWeb(stream).getWriter();
	return new WritableStream({
		start: (controller) => void writer.closed.catch((error) => controller.error(error)),
		write: (chunk) => writer.write(chunk),
		close: () => writer.close(),
		abort: (reason) => writer.abort(reason),
	});
}
