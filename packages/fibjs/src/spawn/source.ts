import type { Source } from '@polyspawn/core';
import { clearTimeout, setTimeout } from '../runtime.ts';
import { catchUp, READ_BYTES } from './catch-up.ts';
import { closer, type Pipe } from './pipe.ts';

const BATCH_BYTES = 64 * 1024;
/** How long a full read is kept waiting for the one that is probably right behind it. */
const BATCH_MILLISECONDS = 4;

/**
 * What the child writes to a pipe. fibjs reads 2 KiB at a time: a larger read would wait until it was full, and lose
 * what it held if it were cut. So in a burst the pieces are gathered here, and handed on together.
 */
export class PipeSource implements Source {
	readonly close: () => Promise<void>;
	readonly #pipe: Pipe;
	#pieces: Uint8Array[] = [];
	#total = 0;
	#isReading = false;
	#ending: { readonly error: Error | undefined } | undefined;
	#reader: { resolve(chunk: Uint8Array | undefined): void; reject(error: Error): void } | undefined;
	#timer: ReturnType<typeof setTimeout> | undefined;

	constructor(pipe: Pipe) {
		this.#pipe = pipe;
		this.close = closer(pipe);
	}

	read(): Promise<Uint8Array | undefined> {
		return new Promise((resolve, reject) => {
			this.#reader = { resolve, reject };
			if (this.#pieces.length > 0 || this.#ending) this.#deliver();
			else this.#pull();
		});
	}

	catchUp(): Promise<void> {
		return new Promise((resolve) =>
			catchUp(
				() => this.#total,
				() => resolve(this.#pieces.length > 0 ? this.#deliver() : undefined),
			),
		);
	}

	#pull(): void {
		if (this.#isReading) return;
		this.#isReading = true;
		this.#pipe.stream.read(-1, this.#onRead);
	}

	readonly #onRead = (error: Error | undefined, piece: Uint8Array | null): void => {
		this.#isReading = false;
		if (piece) this.#pieces.push(piece);
		else this.#ending = { error };
		this.#total += piece?.length ?? 0;
		// With no reader waiting, nothing more is read, so that the child is held back.
		if (this.#reader && piece?.length === READ_BYTES && this.#pieces.length * READ_BYTES < BATCH_BYTES) {
			this.#pull();
			this.#timer ??= setTimeout(() => this.#pieces.length > 0 && this.#deliver(), BATCH_MILLISECONDS);
		} else this.#deliver();
	};

	#deliver(): void {
		const [reader, pieces] = [this.#reader, this.#pieces];
		if (!reader) return;
		if (this.#timer) clearTimeout(this.#timer);
		[this.#reader, this.#pieces, this.#timer] = [undefined, [], undefined];
		if (pieces.length === 0 && this.#ending?.error) reader.reject(this.#ending.error);
		else reader.resolve(pieces.length > 1 ? Buffer.concat(pieces) : pieces[0]);
	}
}
