import type { Source } from 'polyspawn';
import { concatenate, startTimer } from '../core.ts';
import { ignore } from '../system/errors.ts';
import { Channel } from './channel.ts';
import { LINE_FEED } from './file.ts';

/** How long, and up to what size, an input is given to end before it is taken for one that may never. */
const GATHER_MILLISECONDS = 5;
const GATHER_BYTES = 1024 * 1024;

/** An input as a file or a pipe of the system's, which several programs can read in turn. */
export interface SharedInput {
	readonly channel: Channel;
	/** Where a program can open it, on a runtime that cannot pass a descriptor on. */
	readonly path?: string;
}

/** Makes a `SharedInput` of the bytes that have come, and of the rest, if more may. */
export type Share = (head: Uint8Array, rest: Source | undefined) => Promise<SharedInput>;

/** An input whose bytes come through this process: a pipe, a here-document, a stream. */
export class StreamInput extends Channel {
	#source: Source | undefined;
	#chunks: Uint8Array[] = [];
	#hasEnded = false;
	#filling: Promise<void> | undefined;
	#shared: Promise<SharedInput> | undefined;

	constructor(source: Source) {
		super();
		this.#source = source;
	}

	/** It has been shared, so its bytes are now in the system's hands. */
	get isShared(): boolean {
		return this.#shared !== undefined;
	}

	override async read(): Promise<Uint8Array | undefined> {
		return this.#shared ? (await this.#shared).channel.read() : this.#take();
	}

	override async readLine(): Promise<Uint8Array | undefined> {
		if (this.#shared) return (await this.#shared).channel.readLine();
		const pieces: Uint8Array[] = [];
		for (let chunk = await this.#take(); chunk; chunk = await this.#take()) {
			const end = chunk.indexOf(LINE_FEED) + 1;
			pieces.push(end === 0 ? chunk : chunk.subarray(0, end));
			if (end === 0) continue;
			if (end < chunk.length) this.#chunks.unshift(chunk.subarray(end));
			break;
		}
		return pieces.length > 1 ? concatenate(pieces) : pieces[0];
	}

	/** Moves the bytes to where a program takes only what it reads. Bytes sent down a pipe of its own would be lost. */
	share(share: Share): Promise<SharedInput> {
		this.#shared ??= this.#gather().then(() => {
			const rest = { read: () => this.#take(), close: ignore };
			return share(concatenate(this.#chunks.splice(0)), this.#hasEnded ? undefined : rest);
		});
		return this.#shared;
	}

	protected override close(): void {
		this.#shared?.then(({ channel }) => channel.release(), ignore);
		this.#source?.close()?.catch(ignore);
		this.#source = undefined;
	}

	async #take(): Promise<Uint8Array | undefined> {
		while (this.#chunks.length === 0 && !this.#hasEnded) await this.#fill();
		return this.#chunks.shift();
	}

	/** A failure is kept, for whoever reads next. */
	#fill(): Promise<void> {
		this.#filling ??= Promise.resolve(this.#source?.read()).then((chunk) => {
			this.#filling = undefined;
			if (!chunk) this.#hasEnded = true;
			else if (chunk.length > 0) this.#chunks.push(chunk);
		});
		return this.#filling;
	}

	async #gather(): Promise<void> {
		let cancel = ignore;
		const late = new Promise<'late'>((resolve) => {
			cancel = startTimer(GATHER_MILLISECONDS, () => resolve('late')).cancel;
		});
		try {
			for (let size = 0; !this.#hasEnded && size < GATHER_BYTES; size += this.#chunks.at(-1)?.length ?? 1) {
				if (await Promise.race([this.#fill(), late])) return;
			}
		} finally {
			cancel();
		}
	}
}
