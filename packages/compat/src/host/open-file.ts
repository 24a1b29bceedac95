import type { Location, Sink, Source } from '@polyspawn/core';
import { codeOf } from '../errors.ts';
import { bufferClass, builtin } from '../load.ts';
import { sleep } from './clock.ts';
import { statOrNothing } from './stat.ts';

/** How much is read at a time. */
export const CHUNK_BYTES = 64 * 1024;

type Callback = (error: NodeJS.ErrnoException | null, value: number) => void;

const promised = (operation: (callback: Callback) => void): Promise<number> =>
	new Promise((resolve, reject) => operation((error, value) => (error ? reject(error) : resolve(value))));

/** A file or a descriptor, read or written a chunk at a time. */
export class OpenFile implements Source, Sink {
	readonly #isOwned: boolean;
	readonly #descriptor: Promise<number>;
	/** Closing must wait for the call under way, which would otherwise reach whatever takes the number next. */
	#busy: Promise<unknown>;
	#isIdle = true;
	#closing: Promise<void> | undefined;

	constructor(location: Location, flags: string) {
		const fs = builtin('node:fs');
		this.#isOwned = typeof location === 'string';
		const stats = typeof location === 'string' ? statOrNothing(location) : fs.fstatSync(location);
		if (stats?.isDirectory()) throw Object.assign(new Error(`${location} is a folder.`), { code: 'EISDIR' });
		if (typeof location === 'number') this.#descriptor = Promise.resolve(location);
		// Opening a named pipe blocks until its other end is opened.
		else if (stats?.isFIFO()) this.#descriptor = promised((callback) => fs.open(location, flags, callback));
		else this.#descriptor = Promise.resolve(fs.openSync(location, flags));
		this.#isIdle = !stats?.isFIFO();
		this.#busy = this.#descriptor.catch(() => {});
	}

	async read(): Promise<Uint8Array | undefined> {
		const chunk = bufferClass().allocUnsafeSlow(CHUNK_BYTES);
		const length = await this.#use((descriptor, callback) =>
			builtin('node:fs').read(descriptor, chunk, 0, CHUNK_BYTES, null, callback),
		);
		return length > 0 ? chunk.subarray(0, length) : undefined;
	}

	async write(chunk: Uint8Array): Promise<void> {
		for (let offset = 0; offset < chunk.length && !this.#closing; ) {
			offset += await this.#use((descriptor, callback) =>
				builtin('node:fs').write(descriptor, chunk, offset, chunk.length - offset, null, callback),
			);
		}
	}

	end(): Promise<void> {
		this.#closing ??= this.#busy.then(async () => {
			const descriptor = await this.#descriptor;
			if (this.#isOwned) builtin('node:fs').closeSync(descriptor);
		});
		return this.#closing;
	}

	close(): Promise<void> | undefined {
		const closed = this.end().catch(() => {});
		// A call on a pipe or a terminal may never return, and nothing can interrupt it.
		return this.#isIdle ? closed : undefined;
	}

	#use(operation: (descriptor: number, callback: Callback) => void): Promise<number> {
		const attempt = async (): Promise<number> => {
			const descriptor = await this.#descriptor;
			while (!this.#closing) {
				try {
					return await promised((callback) => operation(descriptor, callback));
				} catch (error) {
					if (codeOf(error) !== 'EAGAIN') throw error;
					await sleep(2);
				}
			}
			return 0;
		};
		const result = attempt();
		const idle = (): void => {
			this.#isIdle = true;
		};
		this.#isIdle = false;
		this.#busy = result.then(idle, idle);
		return result;
	}
}
