import type { Socket } from 'node:net';
import { builtin } from '@polyspawn/compat';
import type { Source } from '@polyspawn/core';
import { copyOf, scratch } from '../system/chunks.ts';
import { PIPE_BYTES, setBlocking, widenPipe } from '../system/descriptors.ts';

type Chunk = Uint8Array | undefined;

/** Hears once that an output has ended, or that we will not see it end. */
export type OnDone = (hasEnded: boolean) => void;

interface Reader {
	readonly isBorrowing: boolean;
	resolve(chunk: Chunk): void;
	reject(error: unknown): void;
}

/** A pipe that the child writes. Its bytes come straight from libuv, past the buffering of a Node stream. */
export class OutputPipe implements Source {
	readonly #descriptor: number;
	readonly #socket: Socket;
	#onDone: OnDone | undefined;
	#reader: Reader | undefined;
	/** The one chunk that came while nobody was asking. */
	#ahead: Chunk;
	/** What `borrow` fills. It is as large as the largest chunk so far, which for most commands is a few bytes. */
	#lent: Chunk;
	#ending: { readonly error?: unknown } | undefined;
	#isPaused = true;
	#isHandedOver = false;

	constructor(descriptor: number, onDone: OnDone) {
		const onread = { buffer: scratch, callback: (length: number) => this.#take(scratch.subarray(0, length)) };
		const options = { fd: descriptor, readable: true, writable: false, onread };
		this.#descriptor = descriptor;
		this.#onDone = onDone;
		this.#socket = new (builtin('node:net').Socket)(options).pause();
		this.#socket.on('error', (error) => this.#end({ error }));
		this.#socket.on('end', () => this.#end({}, true));
	}

	read(): Promise<Chunk> {
		return this.#next(false);
	}

	borrow(): Promise<Chunk> {
		return this.#next(true);
	}

	/** Gives the descriptor, for another child to read. It has to block until we read again. */
	handOver(): number {
		this.#isHandedOver = true;
		// We will not see it fill, and a wide pipe makes the two children take turns less often.
		widenPipe(this.#descriptor);
		setBlocking(this.#descriptor, true);
		this.#tellDone(false);
		return this.#descriptor;
	}

	unref(): void {
		this.#socket.unref();
	}

	close(): void {
		this.#end({});
	}

	#next(isBorrowing: boolean): Promise<Chunk> {
		const chunk = this.#ahead;
		this.#ahead = undefined;
		if (chunk) return Promise.resolve(chunk);
		if (this.#ending) return 'error' in this.#ending ? Promise.reject(this.#ending.error) : Promise.resolve(undefined);
		if (this.#isHandedOver) setBlocking(this.#descriptor, false);
		if (this.#isPaused) this.#socket.resume();
		[this.#isHandedOver, this.#isPaused] = [false, false];
		return new Promise((resolve, reject) => {
			this.#reader = { isBorrowing, resolve, reject };
		});
	}

	/** Says whether to go on reading. */
	#take(chunk: Uint8Array): boolean {
		// It is widened only once it was found full, since all of a user's pipes share one allowance.
		if (chunk.length === PIPE_BYTES) widenPipe(this.#descriptor);
		const reader = this.#reader;
		this.#reader = undefined;
		if (reader) reader.resolve(reader.isBorrowing ? this.#lend(chunk) : copyOf(chunk));
		else [this.#ahead, this.#isPaused] = [copyOf(chunk), true];
		return !this.#isPaused;
	}

	#lend(chunk: Uint8Array): Uint8Array {
		if (this.#lent && this.#lent.length >= chunk.length) this.#lent.set(chunk);
		else this.#lent = copyOf(chunk);
		return this.#lent.subarray(0, chunk.length);
	}

	#end(ending: { readonly error?: unknown }, isByChild = false): void {
		if (this.#ending) return;
		this.#ending = ending;
		if ('error' in ending) this.#reader?.reject(ending.error);
		else this.#reader?.resolve(undefined);
		this.#socket.destroy();
		this.#tellDone(isByChild);
	}

	#tellDone(hasEnded: boolean): void {
		const onDone = this.#onDone;
		this.#onDone = undefined;
		onDone?.(hasEnded);
	}
}
