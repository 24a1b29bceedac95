import { codeOf } from '../core.ts';
import type { Shell } from '../state/shell.ts';
import { systemError } from '../system/errors.ts';
import { type Entry, ifPresent } from '../system/file-system.ts';
import { isWindows, paths } from '../system/host.ts';
import { type Arguments, type Builtin, forEachOperand, MissingFlag, readFlags } from './builtin.ts';

/** The path less the slashes at its end, through which the system would follow a link. A root keeps its own. */
export const withoutEndSlash = (path: string): string =>
	path.replace(isWindows ? /(?<=[^\\/:])[\\/]+$/ : /(?<=[^/])\/+$/, '');

/** `rm [-dfRr] path…` */
export const rm: Builtin = (shell, args) => {
	// Checked before the flags, so that no flag can have the real program do it.
	const root = args.find((path) => isRoot(shell, path));
	if (root !== undefined) throw new Error(`${root}: refusing to remove the root directory`);
	const { flags, operands } = readRemoval(shell, args);
	const forces = flags.includes('f');
	if (operands.length === 0 && !forces) throw new Error('a path is needed');
	const { files } = shell.runtime;

	return forEachOperand(shell, 'rm', operands, (operand) => {
		const path = withoutEndSlash(operand);
		if (/^\.\.?$/.test(paths.name(path))) throw new Error('refusing to remove `.` or `..`');
		let entry: Entry;
		try {
			entry = files.lstat(shell.locate(path));
			if (path !== operand && entry.kind !== 'folder' && entry.kind !== 'link') throw systemError('ENOTDIR');
		} catch (error) {
			if (forces && /^(ENOENT|ENOTDIR)$/.test(codeOf(error) ?? '')) return 0;
			throw error;
		}
		if (entry.kind !== 'folder' || /r/i.test(flags)) return removeTree(shell, 'rm', path);
		if (!flags.includes('d')) throw systemError('EISDIR');
		return files.removeFolder(shell.locate(path));
	});
};

function readRemoval(shell: Shell, args: readonly string[]): Arguments {
	try {
		return readFlags(args, 'dfRr', { '--dir': 'd', '--force': 'f', '--recursive': 'r' });
	} catch (error) {
		// The real program would empty the folder that `link/` leads to.
		const isLink = (path: string): boolean =>
			ifPresent(() => shell.runtime.files.lstat(shell.locate(path)))?.kind === 'link';
		const unfollowed = args.map((path) => (isLink(withoutEndSlash(path)) ? withoutEndSlash(path) : path));
		throw error instanceof MissingFlag ? new MissingFlag(error.flag, unfollowed) : error;
	}
}

/** However it is spelled. A link to the root is only a link, unless a slash follows it. */
function isRoot(shell: Shell, path: string): boolean {
	const { files } = shell.runtime;
	const location = shell.locate(path);
	const entry = ifPresent(() => (path === withoutEndSlash(path) ? files.lstat(location) : files.stat(location)));
	if (entry?.kind !== 'folder') return false;
	const real = ifPresent(() => files.realPath(location)) ?? location;
	return paths.parent(real) === paths.resolve(real, '.');
}

/** Removes a path and all that is in it. A link is removed, never followed. */
export async function removeTree(shell: Shell, command: string, path: string): Promise<number> {
	const { files } = shell.runtime;
	const location = shell.locate(path);
	try {
		if (files.lstat(location).kind !== 'folder') files.removeFile(location);
		else {
			const children = files.list(location).map((name) => `${path}/${name}`);
			if ((await forEachOperand(shell, command, children, (child) => removeTree(shell, command, child))) !== 0)
				return 1;
			files.removeFolder(location);
		}
	} catch (error) {
		// Something else has removed it meanwhile.
		if (codeOf(error) !== 'ENOENT') throw error;
	}
	return 0;
}
