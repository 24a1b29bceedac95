import type { Host } from '../backend/host.ts';
import { pathsOf, toPath } from '../system/paths.ts';
import { type Fields, invalid, isPlainObject } from '../system/shapes.ts';
import { findProgram } from './lookup.ts';
import { Surroundings } from './surroundings.ts';
import { checkCommandOptions } from './validate.ts';

/** The absolute path of the program that `run` would start with these options, if there is one. */
export function which(host: Host, command: unknown, options: Fields = {}): string | undefined {
	const file = toPath(command, 'The command', host.platform);
	if (!isPlainObject(options)) throw invalid('The options of `which()`', 'an object', options);
	checkCommandOptions(options);
	const surroundings = new Surroundings(options, host);
	return file === ''
		? undefined
		: findProgram({ file, cwd: surroundings.directory, env: surroundings.environment() }, host);
}

/** Whether `run` could start the file at this path. */
export function isExecutable(host: Host, path: unknown): boolean {
	const file = pathsOf(host.platform).resolve(host.cwd(), toPath(path, 'The path', host.platform));
	return findProgram({ file, cwd: undefined, env: undefined }, host) !== undefined;
}
