import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { pathsOf } from '../system/paths.ts';
import { childVariable, DEFAULT_PATH } from './environment.ts';

/** What decides which program a name stands for. */
export type Search = Pick<SpawnRequest, 'file' | 'cwd' | 'env'>;

/** The absolute folders that are searched for a bare name, in order. */
export function searchFolders({ cwd, env }: Search, host: Host): string[] {
	const paths = pathsOf(host.platform);
	const base = cwd ?? host.cwd();
	const path = childVariable(env, 'PATH', host);
	if (host.platform !== 'win32') return (path ?? DEFAULT_PATH).split(':').map((folder) => paths.resolve(base, folder));
	const folders = (path ?? '').split(';').filter(Boolean);
	return folders.map((folder) => paths.resolve(base, folder.replace(/^"(.*)"$/, '$1')));
}

/** Every absolute path that the name could stand for, in the order they are tried. */
export function candidatePaths(search: Search, host: Host): string[] {
	const paths = pathsOf(host.platform);
	const { file, cwd } = search;
	const folders = paths.hasFolder(file) ? [cwd ?? host.cwd()] : searchFolders(search, host);
	const names = host.platform === 'win32' ? windowsNames(search, host) : [file];
	return folders.flatMap((folder) => names.map((name) => paths.resolve(folder, name)));
}

function windowsNames({ file, env }: Search, host: Host): string[] {
	const extensions = (childVariable(env, 'PATHEXT', host) ?? '.COM;.EXE;.BAT;.CMD').split(';').filter(Boolean);
	const extended = extensions.map((extension) => file + extension.toLowerCase());
	// npm puts a shell script with no extension beside each `.cmd`, so the bare name comes last.
	return /\.[^.\\/]+$/.test(file) ? [file, ...extended] : [...extended, file];
}

/** The absolute path of the program that would be started, if there is one. */
export const findProgram = (search: Search, host: Host): string | undefined =>
	candidatePaths(search, host).find((path) => host.files.stat(path)?.isExecutable);
