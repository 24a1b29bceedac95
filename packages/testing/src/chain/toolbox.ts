import path from 'node:path';
import { fileURLToPath } from 'node:url';
import util from 'node:util';
import { kindOf, makeFolder, writeFile } from '../files/entries.ts';
import { isParent } from '../files/guard.ts';
import { remove } from '../files/remove.ts';
import { sleep } from '../host/time.ts';
import { isMatch, matches, type Rule } from './rules.ts';

/** The context's `utils`. Relative paths start from the chain's folder. */
export interface Toolbox {
	/** Whether a value meets a rule, or any of several. */
	validate(value: unknown, rule: Rule<never> | readonly Rule<never>[]): boolean;
	/** Whether `actual` has all that `expected` has, at any depth. */
	isMatch(actual: unknown, expected: unknown): boolean;
	/** Whether `child` is somewhere below `parent`. */
	isParent(parent: string, child: string): boolean;
	/** Whether something is at the path. */
	exists(path: string): Promise<boolean>;
	/** Creates a folder and those above it. */
	mkdir(path: string): Promise<void>;
	/** Deletes a file or a folder, with the guards of the chain's `rm()`. */
	rm(path: string): Promise<void>;
	/** Writes text, bytes, or any other value as JSON. */
	writeFile(path: string, content: unknown): Promise<void>;
	/** Joins paths into an absolute one. Given `import.meta` first, it starts from that module's folder. */
	resolve(from: string | { readonly url: string }, ...paths: string[]): string;
	/** Resolves after that many milliseconds. */
	sleep(milliseconds: number): Promise<void>;
	/** The runtime's `util.types`, with `isString`, `isObject` and `isFunction` added. */
	readonly types: Readonly<Record<'isString' | 'isObject' | 'isFunction' | 'isRegExp', (value: unknown) => boolean>>;
}

export function createToolbox(cwd: () => string, locate: (location: string) => string): Toolbox {
	const resolve = (...paths: string[]) => path.resolve(cwd(), ...paths);
	return {
		validate: (value, rule) => [rule].flat().some((one) => matches(value, one)),
		isMatch,
		isParent: (parent, child) => isParent(resolve(parent), resolve(child)),
		exists: async (target) => kindOf(resolve(target)) !== 'missing',
		mkdir: async (folder) => makeFolder(locate(folder)),
		rm: async (target) => remove(locate(target), [["the chain's current folder", cwd()]]),
		writeFile: async (file, content) => writeFile(locate(file), content),
		resolve: (from, ...paths) =>
			resolve(typeof from === 'string' ? from : path.dirname(fileURLToPath(from.url)), ...paths),
		sleep,
		types: {
			...util.types,
			isString: (value) => typeof value === 'string',
			isObject: (value) => typeof value === 'object' && value !== null,
			isFunction: (value) => typeof value === 'function',
		},
	};
}
