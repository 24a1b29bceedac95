import fs from 'node:fs';
import path from 'node:path';
import { checkDeletable, type ProtectedFolder } from './guard.ts';

const OWNER_ALL = 0o700;

/** Deletes a file, or a folder with all in it, unless it is protected. Links are removed, never followed. */
export function remove(target: string, others?: readonly ProtectedFolder[]): void {
	if (target === '') throw new TypeError('Refusing to delete an empty path.');
	checkDeletable(target, others);
	removeTree(path.resolve(target));
}

// fibjs has no `fs.rm`.
function removeTree(target: string): void {
	try {
		const status = fs.lstatSync(target);
		if (status.isDirectory()) {
			// Some tools leave their caches read-only.
			if ((status.mode & OWNER_ALL) !== OWNER_ALL) fs.chmodSync(target, OWNER_ALL);
			for (const name of fs.readdirSync(target)) removeTree(path.join(target, name));
			fs.rmdirSync(target);
		} else {
			fs.unlinkSync(target);
		}
	} catch (error) {
		if ((error as { code?: string }).code !== 'ENOENT') throw error;
	}
}
