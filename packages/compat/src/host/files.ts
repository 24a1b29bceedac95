import type { Stats } from 'node:fs';
import type { FileStatus, Files, Location, Sink, Source } from '@polyspawn/core';
import { builtin } from '../load.ts';
import { readStandardInput, writeStandardOutput } from '../streams/standard.ts';

const CHUNK_BYTES = 64 * 1024;
const ABSENT = ['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG', 'EINVAL'];
const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** The file system, through `node:fs`. */
export const files: Files = {
	stat,
	list: (path) => builtin('node:fs').readdirSync(path),
	read: (from, limit = Number.POSITIVE_INFINITY) =>
		withDescriptor(from, 'r', (descriptor) => {
			const chunks: Uint8Array[] = [];
			for (let left = limit; left > 0; ) {
				const chunk = Buffer.allocUnsafe(Math.min(left, chunks.length === 0 ? 4000 : CHUNK_BYTES));
				const length = whenReady(() => builtin('node:fs').readSync(descriptor, chunk));
				if (length === 0) break;
				chunks.push(chunk.subarray(0, length));
				left -= length;
			}
			return Buffer.concat(chunks);
		}),
	write: (to, bytes, append) =>
		withDescriptor(to, append ? 'a' : 'w', (descriptor) => {
			for (let offset = 0; offset < bytes.length; ) {
				offset += whenReady(() => builtin('node:fs').writeSync(descriptor, bytes, offset));
			}
		}),
	openSource: (from) => (from === 0 ? readStandardInput() : new OpenFile(from, 'r')),
	openSink: (to, append) => (to === 1 || to === 2 ? writeStandardOutput(to) : new OpenFile(to, append ? 'a' : 'w')),
};

function statOrNothing(path: string): Stats | undefined {
	try {
		return builtin('node:fs').statSync(path, { throwIfNoEntry: false });
	} catch (error) {
		// An app alias of Windows, such as winget.exe, is a link that only the loader can follow.
		if (process.platform === 'win32' && codeOf(error) === 'EACCES') return linkOrNothing(path);
		if (ABSENT.includes(codeOf(error))) return undefined;
		throw error;
	}
}

function linkOrNothing(path: string): Stats | undefined {
	try {
		return builtin('node:fs').lstatSync(path);
	} catch {
		return undefined;
	}
}

function stat(path: string): FileStatus | undefined {
	const stats = statOrNothing(path);
	return (
		stats && {
			isDirectory: stats.isDirectory(),
			isExecutable: (stats.isFile() || stats.isSymbolicLink()) && mayExecute(path, stats),
		}
	);
}

function mayExecute(path: string, { mode }: Stats): boolean {
	if (process.platform === 'win32') return true;
	const fs = builtin('node:fs');
	try {
		fs.accessSync(path, fs.constants.X_OK);
		return (mode & 0o111) !== 0;
	} catch (error) {
		// Deno wants one more permission to compare the owner with this user, so the mode has to do.
		return codeOf(error) !== 'EACCES' && (mode & 0o111) !== 0;
	}
}

function withDescriptor<Result>(location: Location, flags: string, use: (descriptor: number) => Result): Result {
	if (typeof location === 'number') return use(location);
	const descriptor = builtin('node:fs').openSync(location, flags);
	try {
		return use(descriptor);
	} finally {
		builtin('node:fs').closeSync(descriptor);
	}
}

/** Retries a blocking call on a descriptor that some other code has made non-blocking. */
function whenReady(operation: () => number): number {
	for (;;) {
		try {
			return operation();
		} catch (error) {
			if (codeOf(error) === 'EOF') return 0;
			if (codeOf(error) !== 'EAGAIN') throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
		}
	}
}

type Callback = (error: NodeJS.ErrnoException | null, value: number) => void;

const promised = (operation: (callback: Callback) => void): Promise<number> =>
	new Promise((resolve, reject) => operation((error, value) => (error ? reject(error) : resolve(value))));

/** A file or a descriptor, read or written a chunk at a time. */
class OpenFile implements Source, Sink {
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
		const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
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
					await new Promise((resolve) => setTimeout(resolve, 2));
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
