import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch/posix';
import { kindOf, list } from '../files/entries.ts';
import { capped, messageOf } from '../text/show.ts';
import type { Spec, SpecConfig } from './format.ts';

const DEFAULT_PATTERN = '**/*.clvr.@(json|jsonc|js|cjs|mjs|ts|cts|mts)';
const MAX_NAMES = 20;

/** A folder that a spec runs in. */
export interface Directory {
	/** Its key in `parameters`. */
	readonly name: string;
	/** Its path as reports show it. */
	readonly label: string;
	readonly absolute: string;
}

/** The absolute paths of the specs that each name, a file or a folder to search, stands for. Finding none throws. */
export function findSpecFiles(cwd: string, config: SpecConfig, named: readonly string[]): Map<string, string[]> {
	const pattern = config.testPattern || DEFAULT_PATTERN;
	const isWanted = createFilter('testFilter', config.testFilter);
	const found: string[] = [];
	const wanted = new Map<string, string[]>();
	for (const name of named) {
		const location = path.resolve(cwd, name);
		const kind = kindOf(location);
		if (kind === 'missing' || kind === 'broken link') throw new Error(`${name}: no such file or folder.`);
		const files = kind === 'folder' ? glob(location, pattern) : [location];
		found.push(...files);
		const kept = files.filter((file) => isWanted(path.basename(file)));
		if (kept.length > 0) wanted.set(name, kept);
	}
	if (wanted.size > 0) return wanted;
	const searched = named.map((name) => path.resolve(cwd, name)).join(', ');
	if (found.length === 0) throw new Error(`Found no specs: nothing in ${searched} matches ${pattern}.`);
	const names = capped(
		found.map((file) => path.basename(file)),
		MAX_NAMES,
	).join(', ');
	throw new Error(`Found no specs: the filter "${config.testFilter}" matches the whole of none of ${names}.`);
}

/** The folders that a spec runs in. Finding none throws. */
export function findDirectories(cwd: string, config: SpecConfig, spec: Spec): Directory[] {
	const { parentDir, directoryFilter } = config;
	if (!parentDir && !directoryFilter && !spec.directories) return [{ name: '.', label: '.', absolute: cwd }];
	const isWanted = createFilter('directoryFilter', directoryFilter);
	const candidates = spec.directories?.map((name) => requireFolder(cwd, name)) ?? subfolders(cwd, config);
	const directories = candidates
		.map((absolute) => ({
			name: absolute === cwd ? '.' : path.basename(absolute),
			label: labelOf(cwd, absolute),
			absolute,
		}))
		.filter(({ name }) => isWanted(name));
	if (directories.length > 0) return directories;
	const place = spec.directories?.join(', ') ?? (parentDir || cwd);
	throw new Error(`Found no folder to run in, in ${place}${directoryFilter ? `, named "${directoryFilter}"` : ''}.`);
}

/** A path from `cwd`, with forward slashes on every platform. */
export function labelOf(cwd: string, absolute: string): string {
	return path.relative(cwd, absolute).split(path.sep).join('/') || '.';
}

function subfolders(cwd: string, { parentDir, directoryFilter }: SpecConfig): string[] {
	const parent = requireFolder(cwd, parentDir || '.');
	return list(parent)
		.filter((name) => !isTooling(name) || name === directoryFilter)
		.map((name) => path.join(parent, name))
		.filter((folder) => kindOf(folder) === 'folder');
}

function requireFolder(cwd: string, name: string): string {
	const folder = path.resolve(cwd, name);
	if (kindOf(folder) !== 'folder') throw new Error(`There is no folder "${name}" in ${cwd}.`);
	return folder;
}

/** Searches below the fixed start of the pattern, which is the only way into a hidden folder or `node_modules`. */
function glob(cwd: string, pattern: string): string[] {
	const { base, glob: rest } = picomatch.scan(pattern);
	const start = path.resolve(cwd, base);
	if (kindOf(start) !== (rest === '' ? 'file' : 'folder')) return [];
	if (rest === '') return [start];
	const isMatch = picomatch(rest, { nocase: true });
	return walk(start).filter((file) => isMatch(labelOf(start, file)));
}

function walk(folder: string): string[] {
	return list(folder).flatMap((name) => {
		const entry = path.join(folder, name);
		if (!fs.lstatSync(entry).isDirectory()) return entry;
		return isTooling(name) ? [] : walk(entry);
	});
}

function isTooling(name: string): boolean {
	return name.startsWith('.') || name === 'node_modules';
}

function createFilter(key: string, filter: string | undefined): (name: string) => boolean {
	if (!filter) return () => true;
	try {
		// macOS may store an accent as a character of its own.
		const pattern = new RegExp(`^(?:${filter.normalize()})$`, 'i');
		return (name) => pattern.test(name.normalize());
	} catch (error) {
		throw new Error(`${key} is a regular expression, where .* stands for anything. ${messageOf(error)}`);
	}
}
