import fs from 'node:fs';
import path from 'node:path';
import { backend } from 'polyspawn';

/** What is at a path. A link counts as what it leads to. */
type EntryKind = 'file' | 'folder' | 'named pipe' | 'socket' | 'device' | 'broken link' | 'missing';

const TYPE_BITS = 0o170000;
const KINDS = new Map<number, EntryKind>([
	[0o100000, 'file'],
	[0o010000, 'named pipe'],
	[0o140000, 'socket'],
]);

/** Looks at a path. Lack of permission throws, so that it cannot pass for absence. */
export function kindOf(location: string): EntryKind {
	const status = unlessMissing(() => fs.statSync(location));
	if (status !== undefined) return status.isDirectory() ? 'folder' : (KINDS.get(status.mode & TYPE_BITS) ?? 'device');
	return unlessMissing(() => fs.lstatSync(location)) === undefined ? 'missing' : 'broken link';
}

function unlessMissing(look: () => fs.Stats): fs.Stats | undefined {
	try {
		return look();
	} catch (error) {
		if (['ENOENT', 'ENOTDIR'].includes((error as { code: string }).code)) return undefined;
		throw error;
	}
}

/** An absolute path with its links followed, as far as it exists. */
export function realPath(location: string): string {
	const absolute = path.resolve(location);
	const [parent, kind] = [path.dirname(absolute), kindOf(absolute)];
	if (kind === 'broken link') return realPath(path.resolve(realPath(parent), fs.readlinkSync(absolute)));
	if (kind === 'missing') return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute));
	return (fs.realpathSync.native ?? fs.realpathSync)(absolute);
}

/** The names in a folder, sorted. */
export function list(folder: string): string[] {
	return backend.host.files.list(folder).sort();
}

/** A regular file's content. Reading a pipe or a device might never end. */
export function readBytes(file: string): Uint8Array {
	const kind = kindOf(file);
	if (kind === 'file') return backend.host.files.read(file);
	throw new Error(kind === 'missing' ? `${file} does not exist.` : `${file} is a ${kind}, not a file.`);
}

/** A regular file's content, as UTF-8. */
export function readText(file: string): string {
	return backend.host.decode(readBytes(file), 'utf8');
}

/** Creates a folder and those above it. */
export function makeFolder(folder: string): void {
	if (kindOf(folder) !== 'folder') fs.mkdirSync(folder, { recursive: true });
}

/** Writes text or bytes as they are, and any other value as JSON. Creates the folders above the file. */
export function writeFile(file: string, content: unknown): void {
	if (kindOf(file) === 'named pipe') throw new Error(`${file} is a named pipe, so writing to it might never end.`);
	makeFolder(path.dirname(file));
	backend.host.files.write(file, toBytes(content));
}

/** Bytes as they are, text as UTF-8, and any other value as JSON. */
export function toBytes(content: unknown): Uint8Array {
	if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
	return backend.host.encode(typeof content === 'string' ? content : `${JSON.stringify(content, undefined, 2)}\n`);
}
