import type { Stats } from 'node:fs';
import type { FileStatus } from '@polyspawn/core';
import { codeOf } from '../errors.ts';
import { builtin } from '../load.ts';

const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL'];
/** Windows reports a denial as EPERM, a locked file as EBUSY, and a share that is offline as UNKNOWN. */
const OUT_OF_REACH = ['EACCES', 'EPERM', 'EBUSY', 'UNKNOWN', 'EIO', 'ESTALE', 'ENOTCONN', 'ETIMEDOUT'];

/** What is at a path, following links. */
export function statOrNothing(path: string): Stats | undefined {
	try {
		return builtin('node:fs').statSync(path, { throwIfNoEntry: false });
	} catch (error) {
		// An app alias of Windows, such as winget.exe, is a link that only the loader can follow.
		if (OUT_OF_REACH.includes(codeOf(error))) return process.platform === 'win32' ? linkOrNothing(path) : undefined;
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

/** `Files.stat`. */
export function stat(path: string): FileStatus | undefined {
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
