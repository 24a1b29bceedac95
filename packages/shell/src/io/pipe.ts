import type { Pending, Source } from 'polyspawn';
import { concatenate, startTimer } from '../core.ts';
import { systemError } from '../system/errors.ts';
import { Channel } from './channel.ts';

const CAPACITY = 64 * 1024;

/** The writing end of a pipe inside this process. `source` is its other end. */
export class Pipe extends Channel {
	/** Something was written after the reader had gone. */
	isBroken = false;
	readonly source: Source = { read: () => this.#read(), close: () => this.#abandon() };
	readonly #capacity: number;
	#chunks: Uint8Array[] = [];
	#size = 0;
	#reader: 'present' | 'leaving' | 'gone' = 'present';
	#hasEnded = false;
	#waiting: (() => void)[] = [];

	/** A writer waits while more than `capacity` bytes are unread. */
	constructor(capacity = CAPACITY) {
		super();
		this.#capacity = capacity;
	}

	override get isAbandoned(): boolean {
		return this.isBroken || this.#reader === 'gone';
	}

	override write(bytes: Uint8Array): Pending {
		if (bytes.length === 0) return undefined;
		if (this.isAbandoned) this.#break();
		this.#chunks.push(bytes);
		this.#size += bytes.length;
		this.#wake();
		return this.#size > this.#capacity ? this.#drain() : undefined;
	}

	protected override close(): void {
		this.#hasEnded = true;
		this.#wake();
	}

	async #drain(): Promise<void> {
		while (this.#size > this.#capacity) {
			if (this.#reader !== 'present') this.#break();
			await this.#change();
		}
	}

	#break(): never {
		this.isBroken = true;
		throw systemError('EPIPE');
	}

	async #read(): Promise<Uint8Array | undefined> {
		while (this.#chunks.length === 0 && !this.#hasEnded && this.#reader === 'present') await this.#change();
		const chunks = this.#chunks.splice(0, (this.#chunks[0]?.length ?? 0) < 4096 ? this.#chunks.length : 1);
		const bytes = chunks.length > 1 ? concatenate(chunks) : chunks[0];
		this.#size -= bytes?.length ?? 0;
		this.#wake();
		return bytes;
	}

	/** A real reader takes a moment to start and to exit, so a writer that has little to say is not cut off at once. */
	#abandon(): void {
		if (this.#reader !== 'present') return;
		this.#reader = 'leaving';
		this.#wake();
		if (this.#hasEnded) return;
		startTimer(0, () => {
			this.#reader = 'gone';
		});
	}

	#change(): Promise<void> {
		return new Promise((resolve) => void this.#waiting.push(resolve));
	}

	#wake(): void {
		for (const resume of this.#waiting.splice(0)) resume();
	}
}
