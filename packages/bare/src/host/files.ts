import type { FileStatus, Files, Location } from '@polyspawn/core';
import { codeOf, fs, isPosix } from '../runtime.ts';
import { CHUNK_BYTES, OpenFile, statOrNothing } from './open-file.ts';
import { readStandardInput } from './standard-input.ts';

/** The file system, through `bare-fs`. */
export const files: Files = {
	stat,
	list: (path) => fs.readdirSync(path),
	read: (from, limit = Number.POSITIVE_INFINITY) => whileOpen(from, 'r', (descriptor) => readUpTo(descriptor, limit)),
	write: (to, bytes, append) => whileOpen(to, append ? 'a' : 'w', (descriptor) => writeAll(descriptor, bytes)),
	openSource: (from) => (from === 0 && readStandardInput()) || new OpenFile(from, 'r'),
	openSink: (to, append) => new OpenFile(to, append ? 'a' : 'w'),
};

function stat(path: string): FileStatus | undefined {
	const stats = statOrNothing(path);
	return stats && { isDirectory: stats.isDirectory(), isExecutable: stats.isFile() && (!isPosix || mayExecute(path)) };
}

function mayExecute(path: string): boolean {
	try {
		fs.accessSync(path, fs.constants.X_OK);
		return true;
	} catch {
		return false;
	}
}

function whileOpen<Result>(location: Location, flags: string, use: (descriptor: number) => Result): Result {
	const descriptor = typeof location === 'number' ? location : fs.openSync(location, flags);
	try {
		return use(descriptor);
	} finally {
		if (descriptor !== location) fs.closeSync(descriptor);
	}
}

function readUpTo(descriptor: number, limit: number): Uint8Array {
	const chunks: Uint8Array[] = [];
	for (let total = 0; total < limit; ) {
		const chunk = Buffer.allocUnsafe(Math.min(limit - total, total === 0 ? 4096 : CHUNK_BYTES));
		const length = patiently(() => fs.readSync(descriptor, chunk, 0, chunk.length, -1));
		if (length === 0) break;
		chunks.push(chunk.subarray(0, length));
		total += length;
	}
	return Buffer.concat(chunks);
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
	for (let done = 0; done < bytes.length; ) {
		done += patiently(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, -1));
	}
}

/** Waits for a descriptor that is non-blocking, as Bare's streams leave those that they have used. */
function patiently(transfer: () => number): number {
	for (;;) {
		try {
			return transfer();
		} catch (error) {
			if (codeOf(error) !== 'EAGAIN') throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
		}
	}
}
