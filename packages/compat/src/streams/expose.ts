import type { Readable, Writable } from 'node:stream';
import type { InputPort, OutputPort, Pending, Sink } from '@polyspawn/core';
import { realClock } from '../host/clock.ts';
import { builtin } from '../load.ts';

/** How much of an output that is not captured may wait in a stream that has been taken but not yet read. */
const UNREAD_BYTES = 1024 * 1024;

/** A call of its `read` proves nothing: a stream that has room asks for more by itself. */
const isUntouched = (stream: Readable): boolean => stream.readableFlowing === null && !stream.readableDidRead;

/** `StreamBridge.exposeOutput`. */
export function exposeOutput(port: OutputPort): Readable {
	let detach: (() => void) | undefined;
	let loss: Error | undefined;
	let wanted: Promise<void> | undefined;
	let onWanted = (): void => {};
	const release = (): void => {
		onWanted();
		wanted = undefined;
	};
	const stream = new (builtin('node:stream').Readable)({
		objectMode: port.objectMode,
		read() {
			if (loss) return void stream.destroy(loss);
			detach ??= port.attach(sink);
			release();
		},
		destroy(error, callback) {
			detach?.();
			release();
			port.destroy(error ?? undefined);
			callback(error);
		},
	});
	const sink: Sink<unknown> = {
		write(chunk) {
			const hasRoom =
				stream.push(chunk) || (isUntouched(stream) && !port.objectMode && stream.readableLength < UNREAD_BYTES);
			if (hasRoom || port.isCaptured) return undefined;
			wanted ??= new Promise((resolve) => {
				onWanted = resolve;
			});
			return wanted;
		},
		end() {
			if (loss) return undefined;
			stream.push(null);
			// The result waits for `data` listeners to have heard everything.
			const isFlowing = stream.listenerCount('data') > 0 && !stream.destroyed;
			return isFlowing ? new Promise((resolve) => void stream.once('close', resolve)) : undefined;
		},
		close: (error) => void stream.destroy(error as Error),
	};
	stream.on('error', (error) => port.destroy(error));
	// What is not captured is held for this stream from now on. What is can be replayed at the first read.
	const onLost = (error: Error): void => {
		loss = error;
	};
	if (!port.isCaptured) detach = port.attach(sink, { absence: { isUnread: () => isUntouched(stream), onLost } });

	port.watch(({ ended, error }) => {
		if (!ended) return void stream.destroy(error as Error);
		if (!loss) keepForLateReader(stream, detach ? stream.readableLength === 0 : port.isEmpty);
	});
	return stream;
}

/**
 * The output has ended. If nobody has read this stream, it still holds all of it for whoever does, and meanwhile acts
 * as ended for code that only asks or waits, as it would if it had been flowing all along.
 */
function keepForLateReader(stream: Readable, isEmpty: boolean): void {
	if (stream.readableFlowing !== null) return;
	const skipToEnd = (): void => void (isUntouched(stream) && stream.resume());
	if (isEmpty || stream.listenerCount('end') + stream.listenerCount('close') > 0) skipToEnd();
	// A reader listens for the end too, and starts reading in the same tick.
	stream.on('newListener', (event) => (event === 'end' || event === 'close') && realClock().nextTurn(skipToEnd));
	const get = (): boolean =>
		isEmpty || isUntouched(stream) || Reflect.get(Object.getPrototypeOf(stream), 'readableEnded', stream);
	Object.defineProperty(stream, 'readableEnded', { get, configurable: true });
}

/** Calls a stream's callback once `pending` is done. */
export function callAfter(pending: Pending | void, callback: (error?: Error | null) => void): void {
	if (pending) pending.then(() => callback(), callback);
	else callback();
}

/** `StreamBridge.exposeInput`. */
export function exposeInput(port: InputPort): Writable {
	const stream = new (builtin('node:stream').Writable)({
		objectMode: port.objectMode,
		write: (chunk, _encoding, callback) => callAfter(port.write(chunk), callback),
		final: (callback) => callAfter(port.end(), callback),
		destroy(error, callback) {
			port.destroy(error ?? undefined);
			callback(error);
		},
	});
	stream.on('error', (error) => port.destroy(error));
	port.watch(({ ended, error }) => {
		if (!ended) stream.destroy(error as Error);
		else if (!stream.writableEnded) stream.end();
	});
	return stream;
}
