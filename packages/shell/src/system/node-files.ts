import fs from 'node:fs';
import os from 'node:os';
import { codeOf, startTimer } from '../core.ts';
import { ignore } from './errors.ts';
import { type Entry, type FileSystem, ifPresent, kindOf, type OpenFile, type OpenMode } from './file-system.ts';
import { isWindows } from './host.ts';
import { decode, encode, hasRawBytes } from './text.ts';

const RETRY_MILLISECONDS = 2;

type Callback = (error: Error | null, value: number) => void;

const AS_BYTES = { encoding: 'buffer' } as const;

/** A name that is not UTF-8, as from an old archive, can only be given and taken as bytes. */
const exact = (path: string): string | Buffer => (!isWindows && hasRawBytes(path) ? Buffer.from(encode(path)) : path);
const isLossy = (name: string): boolean => !isWindows && name.includes('\ufffd');
/** Deno may give text whatever it is asked for. */
const toText = (name: string | Uint8Array): string => (typeof name === 'string' ? name : decode(name));

/** The file system of Node, Deno and Bun. */
export const nodeFiles: FileSystem = {
	sharesDescriptors: true,
	// Windows numbers its files with more bits than a double has.
	stat: (path) => toEntry(fs.statSync(exact(path), { bigint: true })),
	lstat: (path) => toEntry(fs.lstatSync(exact(path), { bigint: true })),
	allows: (path, access) => ifPresent(() => fs.accessSync(exact(path), access) ?? true) ?? false,
	list(path) {
		const names = fs.readdirSync(exact(path));
		return names.some(isLossy) ? fs.readdirSync(exact(path), AS_BYTES).map(toText) : names;
	},
	// The other `realpathSync` folds `..` before it follows links.
	realPath(path) {
		const real = fs.realpathSync.native(exact(path));
		return isLossy(real) ? toText(fs.realpathSync.native(exact(path), AS_BYTES)) : real;
	},
	readLink(path) {
		const target = fs.readlinkSync(exact(path));
		return isLossy(target) ? toText(fs.readlinkSync(exact(path), AS_BYTES)) : target;
	},
	open,
	adopt,
	makeFolder: (path, mode) => void fs.mkdirSync(exact(path), mode),
	makeLink: (target, path) => fs.symlinkSync(exact(target), exact(path)),
	removeFile: (path) => fs.unlinkSync(exact(path)),
	removeFolder: (path) => fs.rmdirSync(exact(path)),
	rename: (from, to) => fs.renameSync(exact(from), exact(to)),
	setMode: (path, mode) => fs.chmodSync(exact(path), mode),
	setTimes: (path, accessedMs, modifiedMs) => fs.utimesSync(exact(path), accessedMs / 1000, modifiedMs / 1000),
	temporaryFolder: () => os.tmpdir(),
};

const toEntry = (stats: fs.BigIntStats): Entry => ({
	kind: kindOf(Number(stats.mode)),
	mode: Number(stats.mode) & 0o7777,
	user: Number(stats.uid),
	group: Number(stats.gid),
	size: Number(stats.size),
	modifiedMs: Number(stats.mtimeNs / 1000n) / 1000,
	accessedMs: Number(stats.atimeNs / 1000n) / 1000,
	identity: `${stats.dev}:${stats.ino}`,
});

async function open(path: string, mode: OpenMode, permissions?: number): Promise<OpenFile> {
	const update = fs.constants.O_RDWR | fs.constants.O_CREAT;
	const flags = { read: 'r', write: 'w', append: 'a', update, create: 'wx' }[mode];
	const name = exact(path);
	// Opening a named pipe blocks until its other end is opened, unless both are opened at once.
	const isPipe = !path.startsWith('\\\\.\\') && ifPresent(() => fs.statSync(name, { throwIfNoEntry: false }))?.isFIFO();
	const descriptor =
		isPipe && mode !== 'update'
			? await whenReady((done) => fs.open(name, flags, done))
			: fs.openSync(name, flags, permissions);
	return adopt(descriptor, () => fs.closeSync(descriptor));
}

/** A descriptor of this process, as an open file. Only a regular file is read and written without waiting. */
function adopt(descriptor: number, close: () => void = ignore): OpenFile {
	const stats = fs.fstatSync(descriptor, { bigint: true });
	const isRegular = stats.isFile();
	// Closing must wait for the calls under way, which would otherwise reach whatever takes the number next.
	const calls = new Set<Promise<number>>();
	const call = (operation: (done: Callback) => void): Promise<number> => {
		const running = whenReady(operation).finally(() => calls.delete(running));
		calls.add(running);
		return running;
	};
	const filled = (buffer: Uint8Array, length: number): Uint8Array | undefined =>
		length === 0 ? undefined : buffer.subarray(0, length);
	const readNow = (size: number): Uint8Array | undefined => {
		const buffer = Buffer.allocUnsafe(size);
		return filled(buffer, fs.readSync(descriptor, buffer, 0, size, null));
	};
	const writeLater = async (bytes: Uint8Array): Promise<void> => {
		for (let offset = 0; offset < bytes.length; ) {
			offset += await call((done) => fs.write(descriptor, bytes, offset, bytes.length - offset, null, done));
		}
	};
	return {
		descriptor,
		identity: isRegular ? toEntry(stats).identity : undefined,
		readNow: isRegular ? readNow : undefined,
		async read(size) {
			if (isRegular) return readNow(size);
			const buffer = Buffer.allocUnsafe(size);
			return filled(buffer, await call((done) => fs.read(descriptor, buffer, 0, size, null, done)));
		},
		write(bytes) {
			if (!isRegular) return writeLater(bytes);
			for (let offset = 0; offset < bytes.length; ) offset += fs.writeSync(descriptor, bytes, offset);
			return undefined;
		},
		close: () => (calls.size === 0 ? close() : void Promise.allSettled(calls).then(close).catch(ignore)),
	};
}

/** Retries a call on a descriptor that some other code has made non-blocking. */
async function whenReady(operation: (done: Callback) => void): Promise<number> {
	for (;;) {
		try {
			return await new Promise((resolve, reject) =>
				operation((error, value) => (error ? reject(error) : resolve(value))),
			);
		} catch (error) {
			// Windows reports the end of a pipe as an error.
			if (codeOf(error) === 'EOF') return 0;
			if (codeOf(error) !== 'EAGAIN') throw error;
			await new Promise<void>((resolve) => startTimer(RETRY_MILLISECONDS, resolve));
		}
	}
}
