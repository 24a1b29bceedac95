import type { Host } from '../backend/host.ts';
import { childVariable, localFolders, overrides } from '../command/environment.ts';
import { candidatePaths, findProgram, type Search, searchFolders } from '../command/lookup.ts';
import { pathsOf } from '../system/paths.ts';
import { abridge } from '../text/display.ts';
import { nearest } from '../text/nearest.ts';

const POSIX_BUILTINS =
	'. : alias bg cd command declare eval exec exit export fg hash history jobs local popd pushd read set shift source trap type ulimit umask unalias unset wait';
const CMD_BUILTINS = 'cd chdir cls copy del dir echo erase md mkdir mklink move rd ren rename rmdir set start type ver';

/** Why there is no program of that name, and what to do about it. */
export function explainMissing(search: Search, host: Host): string {
	const { file } = search;
	const paths = pathsOf(host.platform);
	const [first = '', ...rest] = file.trim().split(/\s+/);
	const builtins = (host.platform === 'win32' ? CMD_BUILTINS : POSIX_BUILTINS).split(' ');
	if (file.startsWith('~')) return 'Only a shell expands "~". Write the home folder\'s full path instead.';
	if (builtins.includes(first)) {
		return `"${first}" is a shell builtin, not a program. Use ${first === 'cd' ? 'the `cwd` option' : '`shell: true`'}.`;
	}
	if (/^\w+=/.test(first)) return `Only a shell takes "${first}" for a variable. Use the \`env\` option.`;
	if (first !== file && (!paths.hasFolder(first) || findProgram({ ...search, file: first }, host))) {
		const call = `('${first}', [${rest.map((argument) => `'${argument}'`).join(', ')}])`;
		return `The whole of "${file}" was taken as the program's name. Pass the arguments separately, as in ${call}, or use a template.`;
	}
	if (!paths.hasFolder(file)) return explainSearch(search, host);
	const path = candidatePaths(search, host).at(-1) as string;
	return `${path} does not exist.${suggest(paths.name(path), [paths.parent(path)], host)}`;
}

function explainSearch(search: Search, host: Host): string {
	const { file, env } = search;
	const paths = pathsOf(host.platform);
	const directory = search.cwd ?? host.cwd();
	const findIn = (folder: string): string | undefined =>
		findProgram({ ...search, file: paths.resolve(folder, file) }, host);

	const local = localFolders(directory, host.platform).find(findIn);
	if (local) return `"${file}" is not on PATH, but it is in ${local}. Use \`preferLocal: true\`.`;
	const path = childVariable(env, 'PATH', host);
	const shown = abridge(path ?? '', 4000);
	const inherited = overrides(env, 'PATH', host.platform) && findProgram({ ...search, env: undefined }, host);
	if (inherited) {
		const change = path === undefined ? 'left the subprocess with no PATH' : `set its PATH to ${shown}`;
		return `"${file}" is at ${inherited}, but the \`env\` and \`extendEnv\` options ${change}. Add that folder to \`env.PATH\`.`;
	}
	if (findIn(directory)) return `"${file}" is not on PATH, but it is in ${directory}. Write "./${file}".`;
	const guess = suggest(file, searchFolders(search, host), host);
	return `"${file}" was not found on PATH.${guess} ${path === undefined ? 'PATH is not set.' : `PATH is ${shown}`}`;
}

function suggest(name: string, folders: readonly string[], host: Host): string {
	const names = [...new Set(folders)].flatMap((folder) => {
		try {
			return host.files.list(folder).sort();
		} catch {
			return []; // PATH often names folders that do not exist.
		}
	});
	const guess = nearest(name, host.platform === 'win32' ? names.map((each) => each.replace(/\.\w+$/, '')) : names);
	return guess ? ` Did you mean "${guess}"?` : '';
}
