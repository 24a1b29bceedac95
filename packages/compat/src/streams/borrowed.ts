import type { Readable, Writable } from 'node:stream';
import type { Sink, Source } from '@polyspawn/core';
import { builtin } from '../load.ts';
import { StreamSource } from './pull.ts';

type OnError = (error: unknown) => void;

/** The descriptor behind an open file stream, a socket or one of this process's standard streams. */
export function descriptorOf(stream: object, isRead = false): number | undefined {
	const {
		fd,
		_handle: handle,
		encrypted,
	} = stream as { fd?: unknown; _handle?: { fd?: unknown }; encrypted?: boolean };
	// What is written to a TLS socket's descriptor would go out in the clear.
	const descriptor = encrypted ? undefined : (fd ?? handle?.fd);
	if (typeof descriptor !== 'number' || descriptor < 0) return undefined;
	// What has been read ahead is no longer in the descriptor.
	return isRead && descriptor > 2 && (stream as Readable).readableLength > 0 ? undefined : descriptor;
}

interface SocketHandle {
	readonly reading?: boolean;
	readStart?(): void;
	readStop?(): void;
}

/** How many runs each socket is suspended for. */
const suspensions = new WeakMap<object, number>();

/** `StreamBridge.suspend`. A socket reads ahead even when paused, and would take bytes from the child. */
export function suspend(stream: object): () => void {
	const socket = stream as { _handle?: SocketHandle | null };
	// `reading` stays true, so that the socket does not start again by itself, as it would when its own child exits.
	if (!socket._handle?.reading) return () => {};
	socket._handle.readStop?.();
	suspensions.set(stream, (suspensions.get(stream) ?? 0) + 1);
	return () => {
		const left = (suspensions.get(stream) ?? 1) - 1;
		suspensions.set(stream, left);
		if (left === 0) socket._handle?.readStart?.();
	};
}

/** Destroys a stream, and settles once it has let go of what it held. */
function destroy(stream: Readable | Writable): Promise<void> {
	return new Promise((resolve) => {
		const stopListening = builtin('node:stream').finished(stream, () => {
			stopListening();
			resolve();
		});
		stream.destroy();
	});
}

/** The caller's readable stream. It is destroyed once the child can read no more. */
class CallerSource extends StreamSource<unknown> {
	readonly #stream: Readable;
	readonly #onError: OnError;

	constructor(stream: Readable, onError: OnError) {
		super(stream);
		this.#stream = stream;
		this.#onError = onError;
		stream.on('error', onError);
	}

	override async close(): Promise<void> {
		const stream = this.#stream;
		this.detach();
		// A duplex that has been read to its end may still be in use for writing.
		if (!stream.readableEnded) await destroy(stream);
		if (!stream.errored) stream.off('error', this.#onError);
	}
}

/** `StreamBridge.toSource`. */
export const toSource = (stream: object, onError: OnError): Source<unknown> =>
	new CallerSource(stream as Readable, onError);

/** `StreamBridge.toSink`. */
export function toSink(target: object, onError: OnError, onEnd?: () => void, onWritten?: () => void): Sink<unknown> {
	const stream = target as Writable;
	let isEnding = false;
	let isClosing = false;
	let isOver = false;
	let onDrain = (): void => {};
	const drained = (): void => onDrain();
	stream.on('drain', drained);
	const over = new Promise<void>((resolve) => {
		const stopListening = builtin('node:stream').finished(stream, { readable: false }, (error) => {
			isOver = true;
			stream.off('drain', drained);
			// After a failure the listeners stay, since the stream may well emit it again.
			if (!error) stopListening();
			else if (!isClosing || error.code !== 'ERR_STREAM_PREMATURE_CLOSE') onError(error);
			if (error) stream.destroy();
			else if (!isEnding) onEnd?.();
			onDrain();
			resolve();
		});
	});
	return {
		write(chunk) {
			if (stream.writableEnded)
				throw Object.assign(new Error('write after end'), { code: 'ERR_STREAM_WRITE_AFTER_END' });
			if (isOver || stream.write(chunk, onWritten)) return undefined;
			return new Promise((resolve) => {
				onDrain = resolve;
			});
		},
		end() {
			isEnding = true;
			if (!isOver) stream.end();
			return over;
		},
		close() {
			isClosing = true;
			if (!isOver) stream.destroy();
			return over;
		},
	};
}
