import type { FileStatus, Files, Host, Location, Sink, Source } from '@polyspawn/core';
import { builtin, codeOf, ignore, promised, type Stat, type Stream, systemError } from '../runtime.ts';
import { CHUNK_BYTES, readFile } from '../system/read-file.ts';
import { copyFrom, copyTo, readAll, writeAll } from './copier.ts';

const ABSENT = ['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG', 'EINVAL'];
const MAY_EXECUTE = 1;
const MAY_WRITE = 2;
const MAY_READ = 4;

/** The file system. `fs` takes no descriptor by number, so those go through `cat`, which `host` is needed to start. */
export function createFiles(host: () => Host): Files {
	return {
		stat,
		list: (path) => [...naming(path, () => builtin('fs').readdir(path))],
		read(from, limit) {
			if (typeof from === 'number') return readAll(from, host()).subarray(0, limit);
			return naming(from, () => readFile(from, limit));
		},
		write(to, bytes, append) {
			if (typeof to === 'number') return to === 1 || to === 2 ? standard(to).write(bytes) : writeAll(to, bytes, host());
			const file = open(to, append ? 'a' : 'w');
			try {
				file.write(bytes);
			} finally {
				file.close();
			}
		},
		// Reading `process.stdin` aborts the process when it is a file or the null device.
		openSource: (from) => (needsCopier(from, MAY_READ) ? copyFrom(from, host()) : new OpenFile(open(from, 'r'))),
		openSink(to, append) {
			if (to === 1 || to === 2) return standardSink(standard(to));
			return needsCopier(to, MAY_WRITE) ? copyTo(to, host()) : new OpenFile(open(to, append ? 'a' : 'w'));
		},
	};
}

const standard = (descriptor: 1 | 2): Stream => (descriptor === 1 ? process.stdout : process.stderr) as never;

const standardSink = (stream: Stream): Sink => ({
	write: (chunk) => promised((callback) => stream.write(chunk, callback)),
	end: ignore,
	close: ignore,
});

function statOrNothing(path: string): Stat | undefined {
	try {
		return builtin('fs').stat(path);
	} catch (error) {
		if (ABSENT.includes(codeOf(error) ?? '')) return undefined;
		throw error;
	}
}

function stat(path: string): FileStatus | undefined {
	const stats = statOrNothing(path);
	return stats && { isDirectory: stats.isDirectory(), isExecutable: stats.isFile() && mayExecute(path) };
}

function mayExecute(path: string): boolean {
	try {
		if (process.platform !== 'win32') builtin('fs').access(path, MAY_EXECUTE);
		return true;
	} catch {
		return false;
	}
}

/** On a named pipe or a device, fibjs would block one of its few threads until a whole chunk had passed. */
function needsCopier(location: Location, access: number): boolean {
	if (typeof location === 'number') return true;
	const stats = process.platform === 'win32' || location === '/dev/null' ? undefined : statOrNothing(location);
	if (!stats || stats.isFile() || stats.isDirectory()) return false;
	// A device takes what it is given at once, and fails in a way that `cat` could not pass on.
	if (access === MAY_WRITE && stats.isCharacterDevice()) return false;
	naming(location, () => builtin('fs').access(location, access));
	return true;
}

const open = (path: Location, flags: string): Stream =>
	naming(`${path}`, () => builtin('fs').openFile(`${path}`, flags));

/** fibjs's errors do not name the path, and call a folder that is opened for reading missing. */
function naming<Result>(path: string, action: () => Result): Result {
	try {
		return action();
	} catch (error) {
		const code = codeOf(error) ?? 'ENOENT';
		if (code === 'ENOENT' && statOrNothing(path)?.isDirectory()) throw systemError('EISDIR', `${path} is a folder.`);
		throw Object.assign(systemError(code, `${(error as Error).message}, '${path}'`), { path });
	}
}

/** A file, read or written a chunk at a time. */
class OpenFile implements Source, Sink {
	readonly #file: Stream;
	/** Closing must wait for the call under way, which would otherwise reach whatever takes the number next. */
	#busy: Promise<unknown> = Promise.resolve();
	#closing: Promise<void> | undefined;

	constructor(file: Stream) {
		this.#file = file;
	}

	async read(): Promise<Uint8Array | undefined> {
		if (this.#closing) return undefined;
		const reading = promised<Uint8Array | null>((callback) => this.#file.read(CHUNK_BYTES, callback));
		this.#busy = reading.catch(ignore);
		return (await reading) ?? undefined;
	}

	write(chunk: Uint8Array): Promise<void> {
		const writing = promised((callback) => this.#file.write(chunk, callback));
		this.#busy = writing.catch(ignore);
		return writing;
	}

	end(): Promise<void> {
		this.#closing ??= this.#busy.then(() => promised((callback) => this.#file.close(callback)));
		return this.#closing;
	}

	close(): Promise<void> {
		return this.end().catch(ignore);
	}
}
