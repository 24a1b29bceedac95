import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { backend } from 'polyspawn';
import { realPath } from './entries.ts';

/** A folder that must survive, and what to call it. */
export type ProtectedFolder = readonly [name: string, folder: string];

/** Why `target` must not be deleted, or `undefined` when it may. It only compares the absolute paths that it is given. */
export function findObjection(target: string, folders: readonly ProtectedFolder[]): string | undefined {
	if (path.dirname(target) === target) return 'it is the root of the file system';
	for (const [name, folder] of folders) {
		if (fold(target) === fold(folder)) return `it is ${name}`;
		if (isParent(fold(target), fold(folder))) return `it holds ${name}`;
	}
	return undefined;
}

/** Whether `child` is somewhere below `parent`. */
export function isParent(parent: string, child: string): boolean {
	const relative = path.relative(parent, child);
	return relative !== '' && relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Throws when `target` is, or leads to, the root, the current folder, the home folder, or one that holds them. */
export function checkDeletable(target: string, others: readonly ProtectedFolder[] = []): void {
	const folders: ProtectedFolder[] = [
		['the current folder', process.cwd()],
		...homeFolders().map((home) => ['the home folder', home] as const),
		...others,
	];
	const spellings = folders.flatMap(([name, folder]) => spell(folder).map((spelling) => [name, spelling] as const));
	for (const spelling of spell(target)) {
		const objection = findObjection(spelling, spellings);
		if (objection !== undefined) throw new Error(`Refusing to delete ${target}: ${objection}.`);
	}
}

/** Whether `location` is `folder` or is below it, as they are written or with their links followed. */
export function holds(folder: string, location: string): boolean {
	const [parents, children] = [spell(folder).map(fold), spell(location).map(fold)];
	return parents.some((parent) => children.some((child) => parent === child || isParent(parent, child)));
}

/** Throws unless `location`, with its links followed, is `folder` or is below it. `name` is what to call the folder. */
export function checkInside(folder: string, location: string, name: string): void {
	const [parent, child] = [realPath(folder), realPath(location)].map(fold) as [string, string];
	if (parent !== child && !isParent(parent, child)) throw new Error(`${location} is outside ${name}, ${folder}.`);
}

/** A path as written, and with its links followed. */
function spell(location: string): string[] {
	return fs.existsSync(location) ? [path.resolve(location), realPath(location)] : [path.resolve(location)];
}

/** Tests often point `HOME` elsewhere, so the account's own home counts too. */
function homeFolders(): string[] {
	const homes = [process.env.HOME, process.env.USERPROFILE, os.homedir()];
	try {
		homes.push(os.userInfo().homedir);
	} catch {
		// A container's user may have no account.
	}
	return homes.filter((home): home is string => Boolean(home));
}

function fold(location: string): string {
	return ['darwin', 'win32'].includes(backend.host.platform) ? location.normalize().toLowerCase() : location;
}
