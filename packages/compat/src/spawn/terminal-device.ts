import type { ReadStream } from 'node:tty';
import { codeOf } from '../errors.ts';
import { sleep } from '../host/clock.ts';
import { builtin } from '../load.ts';
import { writeChunk } from '../streams/pull.ts';

const RETRY_MILLISECONDS = 2;
const CHUNK_BYTES = 65_536;

/** Our end of a pseudo-terminal. */
export class TerminalDevice {
	readonly #descriptor: number;
	readonly #stream: ReadStream;
	/** The child's end. Held until the exit, so that a child that closes its own does not end the output. */
	#childEnd: number | undefined;
	#wake = (): void => {};

	constructor(descriptor: number, childPath: string) {
		const { openSync, constants } = builtin('node:fs');
		const wake = (): void => this.#wake();
		this.#descriptor = descriptor;
		this.#stream = new (builtin('node:tty').ReadStream)(descriptor, { allowHalfOpen: true });
		// EIO is how Linux reports the end, and a write reports its own failure.
		this.#stream.on('readable', wake).on('end', wake).on('close', wake).on('error', wake);
		try {
			this.#childEnd = openSync(childPath, constants.O_RDONLY | constants.O_NOCTTY);
		} catch {
			// The child is already running, and most do well without it.
		}
	}

	get isOpen(): boolean {
		return !this.#stream.destroyed;
	}

	async read(): Promise<Uint8Array | undefined> {
		for (;;) {
			const chunk: Uint8Array | null = this.#stream.read();
			if (chunk) return chunk;
			if (!this.isOpen) return undefined;
			if (this.#stream.readableEnded) return this.#readTail();
			await new Promise<void>((resolve) => {
				this.#wake = resolve;
			});
		}
	}

	/** Writes by hand, because on a full terminal Node's stream retries in a loop that blocks the thread. */
	async write(bytes: Uint8Array): Promise<void> {
		for (let offset = 0; offset < bytes.length && this.isOpen; ) {
			try {
				offset += builtin('node:fs').writeSync(this.#descriptor, bytes, offset);
			} catch (error) {
				// Deno's `fs` knows only the descriptors that it opened, and its stream does not block.
				if (codeOf(error) === 'EBADF') return writeChunk(this.#stream, bytes.subarray(offset));
				if (codeOf(error) !== 'EAGAIN') throw error;
				await sleep(RETRY_MILLISECONDS);
			}
		}
	}

	/** Lets the output end once the child's descendants have closed the terminal too. */
	release(): void {
		if (this.#childEnd !== undefined) builtin('node:fs').closeSync(this.#childEnd);
		this.#childEnd = undefined;
	}

	close(): void {
		this.release();
		this.#stream.destroy();
	}

	/** libuv takes a short read after a hang-up for the end, though a terminal gives only 4 KiB at a time. */
	#readTail(): Uint8Array | undefined {
		const buffer = new Uint8Array(CHUNK_BYTES);
		try {
			const length = builtin('node:fs').readSync(this.#descriptor, buffer);
			if (length > 0) return buffer.slice(0, length);
		} catch {
			// EIO: now it is the end.
		}
		return void this.close();
	}
}
