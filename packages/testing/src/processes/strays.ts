import { backend } from 'polyspawn';
import { Descendants } from '../core.ts';

/**
 * Finds the processes that inherit a marker from now on. Those that exist already cannot have it, and leaving them out
 * saves reading two files of every process on the machine at the end of each test.
 */
export function trackDescendants(): Descendants {
	const { host } = backend;
	const older = new Set(listOrNothing('/proc'));
	// An empty table would be taken for a system with no /proc.
	older.delete(String(host.pid));
	const list = (folder: string) => host.files.list(folder).filter((name) => !older.has(name));
	return new Descendants({ ...backend, host: { ...host, files: { ...host.files, list } } });
}

function listOrNothing(folder: string): string[] {
	try {
		return backend.host.files.list(folder);
	} catch {
		return [];
	}
}
