import type { Stats } from 'node:fs';
import type { Location, Pending, Sink, Source } from '@polyspawn/core';
import { codeOf, fs, ignore, setTimeout } from '../runtime.ts';

/** How much is read at a time. */
export const CHUNK_BYTES = 64 * 1024;
const RETRY_MILLISECONDS = 2;

type Callback = (error: Error | null, value: number) => void;

const promised = (call: (callback: Callback) => void): Promise<number> =>
	new Promise((resolve, reject) => call((error, value) => (error ? reject(error) : resolve(value))));

/** What is at a path, following links. Nothing when that cannot be reached. */
export function statOrNothing(path: string): Stats | undefined {
	try {
		return fs.statSync(path);
	} catch {
		return undefined;
	}
}

/** A file or a descriptor, read or written a chunk at a time. */
export class OpenFile implements Source, Sink {
	readonly #isOwned: boolean;
	#descriptor: number | undefined;
	/** The call under way. The descriptor stays open for it, since its number could be another file's at once. */
	#current: Promise<unknown> | undefined;
	#isClosed = false;

	constructor(location: Location, flags: string) {
		this.#isOwned = typeof location === 'string';
		const stats = typeof location === 'string' ? statOrNothing(location) : fs.fstatSync(location);
		if (stats?.isDirectory()) throw Object.assign(new Error(`${location} is a folder.`), { code: 'EISDIR' });
		if (typeof location === 'number') this.#descriptor = location;
		else if (!stats?.isFIFO()) this.#descriptor = fs.openSync(location, flags);
		else this.#openNamedPipe(location, flags);
	}

	async read(): Promise<Uint8Array | undefined> {
		const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
		const length = await this.#transfer((descriptor, done) => fs.read(descriptor, chunk, 0, CHUNK_BYTES, -1, done));
		return length === 0 ? undefined : chunk.subarray(0, length);
	}

	async write(chunk: Uint8Array): Promise<void> {
		for (let sent = 0; sent < chunk.length && !this.#isClosed; ) {
			sent += await this.#transfer((descriptor, done) =>
				fs.write(descriptor, chunk, sent, chunk.length - sent, -1, done),
			);
		}
	}

	end(): Pending {
		this.close();
		return this.#current?.then(ignore);
	}

	close(): void {
		this.#isClosed = true;
		this.#release();
	}

	/** That blocks until the other end is opened. */
	#openNamedPipe(path: string, flags: string): void {
		const opened = promised((done) => fs.open(path, flags, 0o666, done)).then((descriptor) => {
			this.#descriptor = descriptor;
			this.#current = undefined;
			this.#release();
		});
		opened.catch(ignore);
		this.#current = opened;
	}

	async #transfer(call: (descriptor: number, callback: Callback) => void): Promise<number> {
		if (this.#current) await this.#current;
		while (!this.#isClosed) {
			const attempt = promised((done) => call(this.#descriptor as number, done));
			this.#current = attempt;
			try {
				return await attempt;
			} catch (error) {
				if (codeOf(error) !== 'EAGAIN') throw error;
			} finally {
				this.#current = undefined;
				this.#release();
			}
			await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
		}
		return 0;
	}

	#release(): void {
		if (!this.#isClosed || this.#current || this.#descriptor === undefined) return;
		const descriptor = this.#descriptor;
		this.#descriptor = undefined;
		if (this.#isOwned) fs.closeSync(descriptor);
	}
}
