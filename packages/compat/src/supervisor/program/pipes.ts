import type { Duplex } from 'node:stream';
import type { WebReadable, WebWritable } from '../../streams/web.ts';

/** Our end of a pipe. None of its members fails: a child may stop reading or writing at any time. */
export interface Pipe {
	/** Calls `listener` with each chunk, and with nothing at the end. */
	read?(listener: (chunk: Uint8Array | undefined) => void): void;
	/** Writes all the input, and ends it. */
	send?(bytes: Uint8Array): void;
	close(): void;
}

const ignore = (): void => {};

/** A pipe that is a Node stream. */
export function nodePipe(stream: Duplex): Pipe {
	stream.on('error', ignore);
	return {
		read: (listener) => stream.on('data', listener).on('close', () => listener(undefined)),
		send: (bytes) => stream.end(bytes),
		close: () => stream.destroy(),
	};
}

/** An output that is a web stream. */
export function webOutput(stream: WebReadable): Pipe {
	const reader = stream.getReader();
	return {
		async read(listener) {
			let chunk: Uint8Array | undefined;
			do {
				chunk = await reader.read().then(
					({ value }) => value,
					() => undefined,
				);
				listener(chunk);
			} while (chunk);
		},
		close: () => reader.cancel().catch(ignore),
	};
}

/** An input that is a web stream. */
export function webInput(stream: WebWritable): Pipe {
	const writer = stream.getWriter();
	return {
		send: (bytes) => Promise.all([writer.write(bytes), writer.close()]).catch(ignore),
		close: () => writer.abort().catch(ignore),
	};
}

/** The stdin of a child of `Bun.spawn`. Either member may throw, or give a promise. */
export interface BunSink {
	write(bytes: Uint8Array): unknown;
	end(): unknown;
}

/** An input that is one of Bun's sinks. */
export function bunInput(sink: BunSink): Pipe {
	const write = async (bytes: Uint8Array): Promise<unknown> => sink.write(bytes);
	const end = async (): Promise<unknown> => sink.end();
	return {
		send: (bytes) => Promise.all([write(bytes), end()]).catch(ignore),
		close: () => end().catch(ignore),
	};
}
