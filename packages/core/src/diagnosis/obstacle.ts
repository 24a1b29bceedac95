import type { Host } from '../backend/host.ts';
import { candidatePaths, type Search } from '../command/lookup.ts';
import { pathsOf } from '../system/paths.ts';
import { ifAllowed } from '../system/permission.ts';

/** What keeps a program from starting. */
export interface Obstacle {
	/** The system's code for it, which runtimes do not all report alike. */
	readonly code: string;
	/** The cause and its remedy. Absent for a program that is simply not there, which takes longer to explain. */
	readonly hint?: string;
}

/** Looks for what would make a spawn fail. Gives `undefined` when it finds nothing, or is not allowed to look. */
export const findObstacle = (search: Search, host: Host): Obstacle | undefined =>
	ifAllowed(() => checkDirectory(search, host) ?? checkProgram(search, host));

function checkDirectory({ cwd }: Search, host: Host): Obstacle | undefined {
	if (cwd === undefined || host.files.stat(cwd)?.isDirectory) return undefined;
	const hint = (problem: string): string => `The "cwd" option is invalid: ${cwd} ${problem}.`;
	if (host.files.stat(cwd))
		return { code: 'ENOTDIR', hint: `The "cwd" option is not a directory: ${cwd} is a file, not a folder.` };
	const file = fileAbove(cwd, host);
	if (file) return { code: 'ENOTDIR', hint: hint(`cannot exist, because ${file} is not a folder`) };
	return { code: 'ENOENT', hint: hint('does not exist') };
}

/** The file that stands where `path` needs a folder, if one does. */
function fileAbove(path: string, host: Host): string | undefined {
	const parent = pathsOf(host.platform).parent(path);
	if (parent === path) return undefined;
	const status = host.files.stat(parent);
	if (!status) return fileAbove(parent, host);
	return status.isDirectory ? undefined : parent;
}

function checkProgram(search: Search, host: Host): Obstacle | undefined {
	const candidates = candidatePaths(search, host);
	const program = candidates.find((path) => host.files.stat(path)?.isExecutable);
	if (program) return host.platform === 'win32' ? undefined : checkInterpreter(program, search, host);

	const blocked = candidates.find((path) => host.files.stat(path));
	if (blocked && host.files.stat(blocked)?.isDirectory)
		return { code: 'EACCES', hint: `${blocked} is a folder, not a program.` };
	if (blocked)
		return {
			code: 'EACCES',
			hint: `${blocked} is not executable. Run \`chmod +x\` on it, or pass it to its interpreter.`,
		};
	const file = pathsOf(host.platform).hasFolder(search.file) ? fileAbove(candidates[0] as string, host) : undefined;
	return file ? { code: 'ENOTDIR', hint: `${file} is a file, not a folder.` } : { code: 'ENOENT' };
}

/** The first bytes of a file, as latin1. */
export const readHeader = (path: string, host: Host): string => host.decode(host.files.read(path, 256), 'latin1');

function checkInterpreter(program: string, { cwd }: Search, host: Host): Obstacle | undefined {
	const [, interpreter] = /^#![ \t]*([^ \t\n]+)/.exec(host.decode(host.files.read(program, 256), 'utf8')) ?? [];
	if (interpreter === undefined) return undefined;
	const status = host.files.stat(pathsOf(host.platform).resolve(cwd ?? host.cwd(), interpreter));
	if (status?.isExecutable) return undefined;
	if (interpreter.endsWith('\r')) return { code: 'ENOENT', hint: windowsLineEndings(program) };
	const problem = status ? 'is not executable' : 'does not exist';
	return {
		code: status ? 'EACCES' : 'ENOENT',
		hint: `The first line of ${program} names the interpreter ${interpreter}, which ${problem}.`,
	};
}

/** The hint for a script whose `#!` line ends in a carriage return. */
export const windowsLineEndings = (program: string): string =>
	`${program} has Windows line endings (CRLF), which become part of its interpreter's name. Convert them to LF.`;
