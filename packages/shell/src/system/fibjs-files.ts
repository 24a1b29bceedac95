import { ignore, systemError } from './errors.ts';
import { type Entry, type FileSystem, ifPresent, kindOf, type OpenFile, type OpenMode } from './file-system.ts';
import { isWindows } from './host.ts';

type Callback<Value> = (error: Error | undefined, value: Value) => void;
type Stat = Record<'dev' | 'ino' | 'mode' | 'uid' | 'gid' | 'size' | 'mtimeMs' | 'atimeMs', number>;

interface Stream {
	/** Waits for all of `size` bytes or the end, which is `null`. */
	read(size: number, done?: Callback<Uint8Array | null>): Uint8Array | null;
	write(bytes: Uint8Array, done?: Callback<void>): void;
	close(done?: Callback<void>): void;
}

/** fibjs's `fs`, by shape. A call that is given no callback blocks. */
interface Native {
	access(path: string, mode: number): void;
	chmod(path: string, mode: number): void;
	lstat(path: string): Stat;
	mkdir(path: string, mode: number): void;
	open(path: string, flags: string, mode: number): { close(): void };
	openFile(path: string, flags: string, done?: Callback<Stream>): Stream;
	readdir(path: string): string[];
	readlink(path: string): string;
	realpath(path: string): string;
	rename(from: string, to: string): void;
	rmdir(path: string): void;
	stat(path: string): Stat;
	symlink(target: string, path: string): void;
	unlink(path: string): void;
}

const OWNER_WRITES = 0o200;
const FLAGS: Readonly<Record<OpenMode, string>> = { read: 'r', write: 'w', append: 'a', update: 'r+', create: 'w' };

const promised = <Value>(call: (done: Callback<Value>) => void): Promise<Value> =>
	new Promise((resolve, reject) => call((error, value) => (error ? reject(error) : resolve(value))));

/** The file system of fibjs, which cannot set a file's times, nor hand a file to a program. */
export function createFibjsFiles(): FileSystem {
	const { binding } = process as unknown as { binding(name: string): Native & { tmpdir(): string } };
	const fs: Native = binding.call(process, 'fs');

	/** `stat`, `lstat` and `open` fold `.` and `..` before they follow links, and take an empty path for `.`. */
	const exact = (path: string): string => {
		if (path === '') throw systemError('ENOENT');
		const [, head, tail] = /^(.*\/\.\.?)(\/.*|)$/s.exec(path) ?? [];
		return head === undefined ? path : fs.realpath(head) + tail;
	};
	const stat = (path: string): Entry => toEntry(fs.stat(exact(path)));

	async function open(path: string, mode: OpenMode, permissions = 0o666): Promise<OpenFile> {
		const kind = ifPresent(() => stat(path))?.kind;
		// It would call a folder missing.
		if (kind === 'folder') throw systemError('EISDIR');
		if (kind && mode === 'create') throw systemError('EEXIST');
		if (kind && kind !== 'file')
			return toOpenFile(await promised((done) => fs.openFile(exact(path), FLAGS[mode], done)));
		// Only `open` takes permissions, and only `openFile` reads bytes as they are.
		if (!kind && mode !== 'read') fs.open(exact(path), 'a', permissions | OWNER_WRITES).close();
		const stream = fs.openFile(exact(path), FLAGS[mode]);
		const entry = stat(path);
		if (!kind && !(permissions & OWNER_WRITES)) fs.chmod(path, entry.mode & ~OWNER_WRITES);
		return toOpenFile(stream, entry.identity);
	}

	return {
		sharesDescriptors: false,
		stat,
		lstat: (path) => toEntry(fs.lstat(exact(path))),
		allows: (path, access) => ifPresent(() => fs.access(path, isWindows ? access & ~1 : access) ?? true) ?? false,
		list: (path) => [...fs.readdir(path)],
		realPath: (path) => fs.realpath(path),
		readLink: (path) => fs.readlink(path),
		open,
		makeFolder: (path, mode = 0o777) => fs.mkdir(path, mode),
		makeLink: (target, path) => fs.symlink(target, path),
		removeFile: (path) => fs.unlink(path),
		removeFolder: (path) => fs.rmdir(path),
		rename: (from, to) => fs.rename(from, to),
		setMode: (path, mode) => fs.chmod(path, mode),
		temporaryFolder: () => binding.call(process, 'os').tmpdir(),
	};
}

const toEntry = ({ dev, ino, mode, uid, gid, size, mtimeMs, atimeMs }: Stat): Entry => ({
	kind: kindOf(mode),
	mode: mode & 0o7777,
	user: uid,
	group: gid,
	size,
	modifiedMs: mtimeMs,
	accessedMs: atimeMs,
	identity: `${dev}:${ino}`,
});

/** A blocking call stalls every promise until it returns, so only a regular file, which has an `identity`, gets those. */
function toOpenFile(stream: Stream, identity?: string): OpenFile {
	// Closing must wait for the calls under way, which would otherwise reach whatever takes the number next.
	const calls = new Set<Promise<unknown>>();
	const call = <Value>(operation: (done: Callback<Value>) => void): Promise<Value> => {
		const running = promised(operation).finally(() => calls.delete(running));
		calls.add(running);
		return running;
	};
	const readNow = identity === undefined ? undefined : (size: number) => stream.read(size) ?? undefined;
	return {
		descriptor: undefined,
		identity,
		readNow,
		read: async (size) =>
			readNow ? readNow(size) : ((await call<Uint8Array | null>((done) => stream.read(size, done))) ?? undefined),
		write: (bytes) => (readNow ? void stream.write(bytes) : call<void>((done) => stream.write(bytes, done))),
		close: () => (calls.size === 0 ? stream.close() : void Promise.allSettled(calls).then(() => stream.close(ignore))),
	};
}
