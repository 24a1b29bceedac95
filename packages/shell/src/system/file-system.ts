import type { Pending } from 'polyspawn';

/** What is at a path. */
export interface Entry {
	readonly kind: 'file' | 'folder' | 'link' | 'pipe' | 'socket' | 'character' | 'block';
	/** The permissions, with the set-id and sticky bits. */
	readonly mode: number;
	readonly user: number;
	readonly group: number;
	readonly size: number;
	readonly modifiedMs: number;
	readonly accessedMs: number;
	/** Equal for two paths only if they name the same thing. */
	readonly identity: string;
}

/** To read, to replace, to append, to do both in place, or to create what must not exist. */
export type OpenMode = 'read' | 'write' | 'append' | 'update' | 'create';

/** An open file, pipe or device. */
export interface OpenFile {
	/** Its number, where a program can be given that. */
	readonly descriptor: number | undefined;
	/** That of its `Entry`, if it is a regular file. */
	readonly identity: string | undefined;
	/** At most `size` bytes, or `undefined` at the end. */
	read(size: number): Promise<Uint8Array | undefined>;
	/** The same without waiting, where that cannot block for long. */
	readonly readNow?: ((size: number) => Uint8Array | undefined) | undefined;
	write(bytes: Uint8Array): Pending;
	close(): void;
}

/** All that the shell asks of the file system. Paths are absolute, and errors carry the system's `code`. */
export interface FileSystem {
	/** Whether a program can be given a file that was opened here. */
	readonly sharesDescriptors: boolean;
	/** Follows links. */
	stat(path: string): Entry;
	/** Does not follow a link at the end of the path. */
	lstat(path: string): Entry;
	/** Whether this process may read (4), write (2) or execute (1) it. */
	allows(path: string, access: number): boolean;
	list(path: string): string[];
	realPath(path: string): string;
	readLink(path: string): string;
	/** A file that is created gets its mode before this returns, so that `withUmask` applies. */
	open(path: string, mode: OpenMode, permissions?: number): Promise<OpenFile>;
	/** A descriptor of this process, which is never closed. Absent where the runtime takes no descriptor by number. */
	adopt?(descriptor: number): OpenFile;
	makeFolder(path: string, mode?: number): void;
	makeLink(target: string, path: string): void;
	/** Removes anything but a folder. */
	removeFile(path: string): void;
	/** Removes an empty folder. */
	removeFolder(path: string): void;
	rename(from: string, to: string): void;
	setMode(path: string, mode: number): void;
	/** Absent where the runtime cannot do it. */
	setTimes?(path: string, accessedMs: number, modifiedMs: number): void;
	/** The folder for temporary files. */
	temporaryFolder(): string;
}

/** What `look` finds, or `undefined` when it finds nothing or may not look. */
export function ifPresent<Found>(look: () => Found): Found | undefined {
	try {
		return look();
	} catch {
		return undefined;
	}
}

const KINDS: Readonly<Record<number, Entry['kind']>> = {
	1: 'pipe',
	2: 'character',
	4: 'folder',
	6: 'block',
	10: 'link',
	12: 'socket',
};

/** The kind of entry that the system's mode bits stand for. */
export const kindOf = (mode: number): Entry['kind'] => KINDS[(mode >> 12) & 15] ?? 'file';
