import fs from 'node:fs';
import path from 'node:path';
import { backend } from 'polyspawn';

/** What is at a path. A link counts as what it leads to. */
type EntryKind = 'file' | 'folder' | 'broken link' | 'missing';

/** Looks at a path. Lack of permission throws, so that it cannot pass for absence. */
export function kindOf(location: string): EntryKind {
	const status = unlessMissing(() => fs.statSync(location));
	if (status !== undefined) return status.isDirectory() ? 'folder' : 'file';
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

/** The names in a folder, sorted. */
export function list(folder: string): string[] {
	return backend.host.files.list(folder).sort();
}

/** A file's content, as UTF-8. */
export function readText(file: string): string {
	return backend.host.decode(backend.host.files.read(file), 'utf8');
}

/** Creates a folder and those above it. */
export function makeFolder(folder: string): void {
	if (kindOf(folder) !== 'folder') fs.mkdirSync(folder, { recursive: true });
}

/** Writes text or bytes as they are, and any other value as JSON. Creates the folders above the file. */
export function writeFile(file: string, content: unknown): void {
	makeFolder(path.dirname(file));
	backend.host.files.write(file, toBytes(content));
}

function toBytes(content: unknown): Uint8Array {
	if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
	return backend.host.encode(typeof content === 'string' ? content : `${JSON.stringify(content, undefined, 2)}\n`);
}
