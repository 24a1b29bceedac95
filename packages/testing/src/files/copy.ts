import fs from 'node:fs';
import path from 'node:path';
import { kindOf, list, makeFolder, readBytes, realPath, writeFile } from './entries.ts';
import { isParent } from './guard.ts';

const OWNER_WRITES = 0o200;

/**
 * Copies the content of a folder. A link to something in it leads to the copy of that. One that leads out of it is
 * replaced by a copy of its target, so that nothing done to the copy can reach an original.
 */
export function copyFolder(from: string, to: string, ancestors: readonly string[] = []): void {
	const kind = kindOf(from);
	if (kind !== 'folder')
		throw new Error(`Cannot copy the folder ${from}: it is ${kind === 'missing' ? kind : `a ${kind}`}.`);
	const source = realPath(from);
	if ([to, ...ancestors].some((inner) => inner === source || isParent(source, inner))) {
		throw new Error(`Cannot copy ${from}: the copy would hold itself.`);
	}

	const copy = (entry: string, target: string): void => {
		const real = realPath(entry);
		const isInside = real === source || isParent(source, real);
		if (fs.lstatSync(entry).isSymbolicLink() && isInside) {
			fs.symlinkSync(path.relative(path.dirname(entry), real) || '.', target);
		} else if (kindOf(real) === 'missing') {
			throw new Error(`Cannot copy ${entry}: it is a link to ${real}, which does not exist.`);
		} else if (kindOf(real) !== 'folder') {
			writeFile(target, readBytes(real));
			fs.chmodSync(target, (fs.statSync(real).mode & 0o777) | OWNER_WRITES);
		} else if (isInside) {
			makeFolder(target);
			for (const name of list(entry)) copy(path.join(entry, name), path.join(target, name));
		} else {
			copyFolder(entry, target, [...ancestors, source]);
		}
	};
	copy(source, to);
}
