import type { Sink, Source } from '@polyspawn/core';
import { ignore, type Pipe } from '../runtime.ts';

/** A pipe, pulled a chunk at a time. Nothing is read from it before the first `read()`. */
export class PipeSource implements Source {
	readonly #pipe: Pipe;
	readonly #chunks: Uint8Array[] = [];
	#isListening = false;
	#ending: { readonly error?: unknown } | undefined;
	#wake = ignore;

	constructor(pipe: Pipe) {
		this.#pipe = pipe;
		const end = (): void => this.#end({});
		pipe.on('end', end).on('close', end);
		pipe.on('error', (error: unknown) => this.#end({ error }));
	}

	async read(): Promise<Uint8Array | undefined> {
		while (this.#chunks.length === 0 && !this.#ending) {
			await new Promise<void>((resolve) => {
				this.#wake = resolve;
				this.#resume();
			});
		}
		if (this.#chunks.length === 0 && this.#ending?.error) throw this.#ending.error;
		return this.#chunks.shift();
	}

	close(): void {
		this.#end({});
		this.#pipe.destroy();
	}

	#resume(): void {
		if (this.#isListening) return void this.#pipe.resume();
		this.#isListening = true;
		this.#pipe.on('data', (chunk: Uint8Array) => {
			if (this.#chunks.push(chunk) > 1) this.#pipe.pause();
			this.#wake();
		});
	}

	#end(ending: { readonly error?: unknown }): void {
		this.#ending ??= ending;
		this.#wake();
	}
}

/** The writing side of a pipe. `isTwoWay`: it is also read, so its end must leave it open. */
export function pipeSink(pipe: Pipe, isTwoWay = false): Sink {
	let failure: unknown;
	// A write's callback is given no error. That comes as an event, just before the close.
	const closed = new Promise<void>((resolve) => {
		pipe.on('close', resolve).on('error', (error: unknown) => {
			failure = error;
		});
	});
	return {
		async write(chunk) {
			const wasOpen = !pipe.destroying;
			if (wasOpen) await new Promise<void>((resolve) => pipe.write(chunk, resolve));
			if (!pipe.destroying) return;
			await closed;
			// The child may have read the chunk and gone before Bare says that it was written.
			if (failure || !wasOpen) throw failure ?? Object.assign(new Error('write EPIPE'), { code: 'EPIPE' });
		},
		end: () => (isTwoWay ? pipe.end() : pipe.destroy()),
		close: () => pipe.destroy(),
	};
}
