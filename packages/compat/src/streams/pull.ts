import type { Readable } from 'node:stream';
import type { Source } from '@polyspawn/core';

/** A Node stream, pulled a chunk at a time. It listens from the start: Node drops a child's unread output at its exit. */
export class StreamSource<Chunk = Uint8Array> implements Source<Chunk> {
	readonly #stream: Readable;
	readonly #chunks: Chunk[] = [];
	#waiter: { resolve(chunk: Chunk | undefined): void; reject(error: unknown): void } | undefined;
	#ending: { readonly error?: unknown } | undefined;

	constructor(stream: Readable) {
		this.#stream = stream;
		stream.on('data', this.#onData).on('end', this.#onEnd).on('close', this.#onEnd).on('error', this.#onError);
		if (stream.errored) this.#onError(stream.errored);
		else if (stream.destroyed || stream.readableEnded) this.#onEnd();
	}

	read(): Promise<Chunk | undefined> {
		if (this.#chunks.length > 0) return Promise.resolve(this.#chunks.shift());
		if (this.#ending) return 'error' in this.#ending ? Promise.reject(this.#ending.error) : Promise.resolve(undefined);
		if (!this.#stream.readableFlowing) this.#stream.resume();
		return new Promise((resolve, reject) => {
			this.#waiter = { resolve, reject };
		});
	}

	close(): Promise<void> | undefined {
		this.#onEnd();
		this.#stream.destroy();
		return undefined;
	}

	/** Stops listening, and leaves the stream open. Returns what had been taken from it and not yet read. */
	protected detach(): Chunk[] {
		this.#onEnd();
		this.#stream
			.off('data', this.#onData)
			.off('end', this.#onEnd)
			.off('close', this.#onEnd)
			.off('error', this.#onError);
		return this.#chunks.splice(0);
	}

	readonly #onData = (chunk: Chunk): void => {
		const waiter = this.#waiter;
		this.#waiter = undefined;
		if (waiter) waiter.resolve(chunk);
		else if (this.#chunks.push(chunk) > 1) this.#stream.pause();
	};

	readonly #onEnd = (): void => {
		this.#ending ??= {};
		this.#waiter?.resolve(undefined);
	};

	readonly #onError = (error: unknown): void => {
		this.#ending ??= { error };
		this.#waiter?.reject(error);
	};
}

/** Writes a chunk, and settles once the stream has dealt with it. */
export const writeChunk = (stream: NodeJS.WritableStream, chunk: unknown): Promise<void> =>
	new Promise(
		(resolve, reject) => void stream.write(chunk as Uint8Array, (error) => (error ? reject(error) : resolve())),
	);
