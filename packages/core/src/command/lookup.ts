import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { pathsOf } from '../system/paths.ts';
import { ifAllowed, readVariable } from '../system/permission.ts';
import { childVariable, DEFAULT_PATH } from './environment.ts';

/** What decides which program a name stands for. */
export type Search = Pick<SpawnRequest, 'file' | 'cwd' | 'env'>;

/** The absolute folders that are searched for a bare name, in order. */
export function searchFolders({ cwd, env }: Search, host: Host): string[] {
	const paths = pathsOf(host.platform);
	const base = cwd ?? host.cwd();
	const path = childVariable(env, 'PATH', host);
	if (host.platform !== 'win32') return (path ?? DEFAULT_PATH).split(':').map((folder) => paths.resolve(base, folder));
	// Windows has no default PATH, and Node gives a child that lacks one this process's.
	const folders = (path ?? host.getEnv('PATH') ?? '').split(';').filter(Boolean);
	return folders.map((folder) => paths.resolve(base, folder.replace(/^"(.*)"$/, '$1')));
}

/** Every absolute path that the name could stand for, in the order they are tried. */
export function candidatePaths(search: Search, host: Host): string[] {
	const paths = pathsOf(host.platform);
	const { file, cwd } = search;
	const folders = paths.hasFolder(file) ? [cwd ?? host.cwd()] : searchFolders(search, host);
	const rounds = host.platform === 'win32' ? windowsNames(search, host) : [[file]];
	return rounds.flatMap((names) => folders.flatMap((folder) => names.map((name) => paths.resolve(folder, name))));
}

/** On Windows, the extensions that make a file a program, in lower case. */
export const programExtensions = ({ env }: Search, host: Host): string[] =>
	(childVariable(env, 'PATHEXT', host) || '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';').filter(Boolean);

/** On Windows, one of the system's own programs, by a path that no folder on PATH can shadow. */
export const systemProgram = (name: string, host: Host): string =>
	`${readVariable(host, 'SystemRoot') ?? 'C:\\Windows'}\\System32\\${name}`;

/** The names to try in every folder, and then those to try in every folder if none of the first was found. */
function windowsNames(search: Search, host: Host): string[][] {
	const { file } = search;
	const extended = programExtensions(search, host).map((extension) => file + extension);
	// Windows itself never runs a file with no extension, such as the shell script that npm puts beside each `.cmd`.
	return /\.[^.\\/]+$/.test(file) ? [[file, ...extended]] : [extended, [file]];
}

/** The absolute path of the program that would be started, if there is one. */
export const findProgram = (search: Search, host: Host): string | undefined =>
	candidatePaths(search, host).find((path) => host.files.stat(path)?.isExecutable);

/** One of a POSIX system's own tools: in `/bin`, where most systems have it, or else on PATH. */
export function findTool(name: string, host: Host): string | undefined {
	const usual = `/bin/${name}`;
	// Where looking is not allowed, starting it is the only way to find out.
	if (ifAllowed(() => host.files.stat(usual)?.isExecutable === true) ?? true) return usual;
	return ifAllowed(() => findProgram({ file: name, cwd: '/', env: undefined }, host));
}
