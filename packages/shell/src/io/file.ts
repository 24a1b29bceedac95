import type { Pending } from 'polyspawn';
import { concatenate } from '../core.ts';
import type { OpenFile } from '../system/file-system.ts';
import { Channel } from './channel.ts';

const CHUNK_BYTES = 256 * 1024;

/** The byte that ends a line. */
export const LINE_FEED = 10;

/** An open file. A program that is given its descriptor shares its position. */
export class FileChannel extends Channel {
	readonly #file: OpenFile;
	readonly #isShared: boolean;

	constructor(file: OpenFile, isShared: boolean) {
		super();
		this.#file = file;
		this.#isShared = isShared;
	}

	override get direct(): number | undefined {
		return this.#isShared ? this.#file.descriptor : undefined;
	}

	/** Equal for two channels only if they are the same regular file. */
	get identity(): string | undefined {
		return this.#file.identity;
	}

	override read(): Promise<Uint8Array | undefined> {
		return this.#file.read(CHUNK_BYTES);
	}

	/** A byte at a time, as in any shell: what was read too far could not be given back. */
	override async readLine(): Promise<Uint8Array | undefined> {
		const file = this.#file;
		const bytes: Uint8Array[] = [];
		for (let byte = await file.read(1); byte; byte = file.readNow ? file.readNow(1) : await file.read(1)) {
			bytes.push(byte);
			// Once a signal has ended the reader and closed the file, its number may be another file's.
			if (byte[0] === LINE_FEED || this.holders === 0) break;
		}
		return bytes.length === 0 ? undefined : concatenate(bytes);
	}

	override write(bytes: Uint8Array): Pending {
		return this.#file.write(bytes);
	}

	protected override close(): void {
		this.#file.close();
	}
}
