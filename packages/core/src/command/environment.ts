import type { Host } from '../backend/host.ts';
import type { EnvironmentChanges } from '../backend/request.ts';
import { pathsOf, refuseNul } from '../system/paths.ts';
import { type Fields, invalid, isObject } from '../system/shapes.ts';

/** Where programs are looked for when the child has no `PATH`. */
export const DEFAULT_PATH = '/usr/local/bin:/usr/bin:/bin';

/** The `env` and `extendEnv` options as changes, or `undefined` when there are none. */
export function readEnvironment(options: Fields, platform: string): EnvironmentChanges | undefined {
	const inherit = options.extendEnv !== false;
	if (options.env === undefined && inherit) return undefined;
	const variables: Record<string, string | undefined> = Object.create(null);
	for (const [name, value] of Object.entries(options.env ?? {})) {
		const subject = `The \`env\` option's ${JSON.stringify(name)}`;
		// Windows keeps each drive's directory in a variable such as "=C:".
		if (name === '' || name.includes('=', platform === 'win32' ? 1 : 0)) {
			throw new TypeError(`${subject} is not a valid name: it must not be empty or contain "=".`);
		}
		if (isObject(value) && !Array.isArray(value) && value.toString === Object.prototype.toString) {
			throw invalid(subject, 'a string, or undefined to remove it', value);
		}
		variables[refuseNul(name, subject)] = value === undefined ? undefined : refuseNul(String(value), subject);
	}
	return withVariables({ inherit, variables: {} }, variables, platform);
}

/** `env` with more changes. On Windows, where case does not count, `PATH` replaces an earlier `Path`. */
export function withVariables(
	env: EnvironmentChanges | undefined,
	changes: EnvironmentChanges['variables'],
	platform: string,
): EnvironmentChanges {
	const variables: Record<string, string | undefined> = Object.assign(Object.create(null), env?.variables);
	for (const [name, value] of Object.entries(changes)) {
		delete variables[findName(variables, name, platform) ?? name];
		variables[name] = value;
	}
	return { inherit: env?.inherit ?? true, variables };
}

function findName(variables: EnvironmentChanges['variables'], name: string, platform: string): string | undefined {
	if (platform === 'win32') return Object.keys(variables).find((key) => key.toUpperCase() === name.toUpperCase());
	return Object.hasOwn(variables, name) ? name : undefined;
}

/** Whether the child's value of a variable is decided by the changes, rather than inherited. */
export const overrides = (env: EnvironmentChanges | undefined, name: string, platform: string): boolean =>
	env !== undefined && (!env.inherit || findName(env.variables, name, platform) !== undefined);

/** The value that the child will see for a variable. */
export function childVariable(env: EnvironmentChanges | undefined, name: string, host: Host): string | undefined {
	if (!overrides(env, name, host.platform)) return host.getEnv(name);
	return env?.variables[findName(env.variables, name, host.platform) ?? name];
}

/** The `node_modules/.bin` of a folder and of each one above it. */
export function localFolders(start: string, platform: string): string[] {
	const paths = pathsOf(platform);
	const folders: string[] = [];
	for (let folder = start; ; folder = paths.parent(folder)) {
		folders.push(paths.resolve(folder, 'node_modules/.bin'));
		if (paths.parent(folder) === folder) return folders;
	}
}

/** `env` with `folders` at the front of the child's `PATH`. */
export function prependPath(
	env: EnvironmentChanges | undefined,
	folders: readonly string[],
	host: Host,
): EnvironmentChanges {
	const { delimiter } = pathsOf(host.platform);
	const path = childVariable(env, 'PATH', host) ?? (host.platform === 'win32' ? '' : DEFAULT_PATH);
	// Nested runs would otherwise repeat them at each level. An empty entry would mean the current directory.
	const rest = path === '' ? [] : path.split(delimiter).filter((folder) => !folders.includes(folder));
	return withVariables(env, { PATH: [...new Set(folders), ...rest].join(delimiter) }, host.platform);
}
