import { codeOf } from '../core.ts';
import type { Channel } from '../io/channel.ts';
import { FileChannel } from '../io/file.ts';
import { isControlFlow } from '../state/control.ts';
import { isDevicePath, openFile, openPath } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { systemError } from '../system/errors.ts';
import { type Entry, ifPresent } from '../system/file-system.ts';
import { paths, withUmask } from '../system/host.ts';
import { type Arguments, type Builtin, forEachOperand, MissingFlag, readFlags } from './builtin.ts';
import { removeTree, withoutEndSlash } from './remove.ts';

const SHARED_FLAGS = { '--force': 'f', '--no-clobber': 'n' };
const OWNER = 0o700;

interface Copying {
	readonly shell: Shell;
	readonly isRecursive: boolean;
	readonly followsLinks: boolean;
	readonly preserves: boolean;
	readonly forces: boolean;
	readonly keepsExisting: boolean;
}

/** `cp [-afLnPpRr] source… target` */
export const cp: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'afLnPpRr', { ...SHARED_FLAGS, '--recursive': 'r', '--archive': 'a' });
	const [isRecursive, preserves] = [/[aRr]/.test(flags), /[ap]/.test(flags)];
	if (preserves && !shell.runtime.files.setTimes) throw new MissingFlag('-p');
	const followsLinks = /[aLP]/.test(flags) ? /L[^aP]*$/.test(flags) : !isRecursive;
	const copying = {
		shell,
		isRecursive,
		followsLinks,
		preserves,
		forces: flags.includes('f'),
		keepsExisting: flags.includes('n'),
	};
	return forEachSource(shell, 'cp', { flags, operands }, (from, to) => copy(copying, from, to));
};

/** `mv [-fn] source… target` */
export const mv: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'fn', SHARED_FLAGS);
	const { files } = shell.runtime;
	return forEachSource(shell, 'mv', { flags, operands }, async (from, to) => {
		const [source, target] = [shell.locate(from), shell.locate(to)];
		const entry = files.lstat(source);
		const existing = ifPresent(() => files.lstat(target));
		if (existing && flags.endsWith('n')) return 0;
		// Where case does not count, a change of case finds the file itself.
		const isRespelling = source !== target && source.toLowerCase() === target.toLowerCase();
		const isSame = [entry, ifPresent(() => files.stat(source))].some(
			(each) => each && each.identity === existing?.identity,
		);
		if (isSame && !isRespelling) throw new Error(`is the same file as ${to}`);
		if (existing && (entry.kind === 'folder') !== (existing.kind === 'folder')) {
			throw systemError(entry.kind === 'folder' ? 'ENOTDIR' : 'EISDIR');
		}
		try {
			return files.rename(source, target);
		} catch (error) {
			if (codeOf(error) !== 'EXDEV') throw error;
		}
		if (existing) files[existing.kind === 'folder' ? 'removeFolder' : 'removeFile'](target);
		const copying = {
			shell,
			isRecursive: true,
			followsLinks: false,
			preserves: true,
			forces: true,
			keepsExisting: false,
		};
		return (await copy(copying, from, to)) || removeTree(shell, 'mv', withoutEndSlash(from));
	});
};

/** Acts on each source and the path that it goes to: the last operand, or, if that is a folder, its name in there. */
function forEachSource(
	shell: Shell,
	command: string,
	{ flags, operands }: Arguments,
	act: (from: string, to: string) => Promise<number | void>,
): Promise<number> {
	const [sources, target] = [operands.slice(0, -1), operands.at(-1) as string];
	if (sources.length === 0) throw new Error('a source and a target are needed');
	const { files } = shell.runtime;
	const isFolder = ifPresent(() => files.stat(shell.locate(target)))?.kind === 'folder';
	if (!isFolder && sources.length > 1) throw new Error(`${target}: Not a directory`);
	// Two sources may have one name, as in `mv */log all`, and the second would destroy the first.
	const written = new Map<string, string>();
	return forEachOperand(shell, command, sources, async (from) => {
		const name = paths.name(withoutEndSlash(from));
		const to = isFolder ? `${withoutEndSlash(target)}/${name === '..' ? '.' : name}` : target;
		const source = ifPresent(() => files.lstat(shell.locate(from)));
		const isTaken = source && source.kind !== 'folder' && (written.get(to) ?? source.identity) !== source.identity;
		if (isTaken && !flags.includes('n')) throw new Error(`will not overwrite ${to}, which was just written`);
		const status = await act(from, to);
		if (source && !status) written.set(to, source.identity);
		return status;
	});
}

async function copy(copying: Copying, from: string, to: string): Promise<number> {
	const { shell } = copying;
	const { files } = shell.runtime;
	if (isDevicePath(from) || isDevicePath(to)) return copyBytes(copying, from, to, undefined).then(() => 0);
	const [source, target] = [shell.locate(from), shell.locate(to)];
	const entry = copying.followsLinks ? files.stat(source) : files.lstat(source);
	const existing = ifPresent(() => files.stat(target));
	if (entry.kind !== 'folder' && copying.keepsExisting && ifPresent(() => files.lstat(target))) return 0;
	if (existing && existing.identity === ifPresent(() => files.stat(source))?.identity) {
		if (entry.kind !== 'link' || files.lstat(target).kind !== 'link' || source === target)
			throw new Error(`is the same file as ${to}`);
	}
	if (entry.kind === 'link') {
		if (ifPresent(() => files.lstat(target))) files.removeFile(target);
		files.makeLink(files.readLink(source), target);
		return 0;
	}

	let status = 0;
	if (entry.kind === 'folder') status = await copyFolder(copying, from, to, entry, existing);
	else if (entry.kind !== 'file' && copying.isRecursive) throw new Error('is a special file, which cannot be copied');
	else await copyBytes(copying, from, to, entry.mode & 0o777);
	if (copying.preserves) {
		// The owner is not kept, so the set-id bits must not be.
		files.setMode(target, entry.mode & 0o1777);
		files.setTimes?.(target, entry.accessedMs, entry.modifiedMs);
	}
	return status;
}

async function copyFolder(copying: Copying, from: string, to: string, entry: Entry, existing?: Entry): Promise<number> {
	const { shell } = copying;
	const { files } = shell.runtime;
	const target = shell.locate(to);
	if (!copying.isRecursive) throw new Error('is a directory, and -r was not given');
	if (existing && existing.kind !== 'folder') throw new Error(`${to}: Not a directory`);
	for (let folder = files.realPath(existing ? target : paths.parent(target)); ; folder = paths.parent(folder)) {
		if (ifPresent(() => files.stat(folder))?.identity === entry.identity)
			throw new Error('cannot be copied into itself');
		if (paths.parent(folder) === folder) break;
	}
	if (!existing) withUmask(shell.umask, () => files.makeFolder(target, entry.mode | OWNER));
	const base = withoutEndSlash(from);
	const children = files.list(shell.locate(from)).map((name) => `${base}/${name}`);
	const status = await forEachOperand(shell, 'cp', children, (child) =>
		copy(copying, child, withoutEndSlash(to) + child.slice(base.length)),
	);
	if (!existing && (entry.mode & OWNER) !== OWNER)
		files.setMode(target, files.stat(target).mode & (entry.mode | ~OWNER));
	return status;
}

async function copyBytes(
	{ shell, forces }: Copying,
	from: string,
	to: string,
	mode: number | undefined,
): Promise<void> {
	const { files } = shell.runtime;
	const create = async (): Promise<Channel> => new FileChannel(await openFile(shell, to, 'write', mode), false);
	const replace = (error: unknown): Promise<Channel> => {
		if (!forces || isControlFlow(error) || !ifPresent(() => files.lstat(shell.locate(to)))) throw error;
		files.removeFile(shell.locate(to));
		return create();
	};
	const input = await openPath(shell, from, 'read');
	let output: Channel | undefined;
	try {
		output = await (isDevicePath(to) ? openPath(shell, to, 'write') : create().catch(replace));
		for (let chunk = await shell.task.until(input.read()); chunk; chunk = await shell.task.until(input.read())) {
			await shell.task.until(Promise.resolve(output.write(chunk)));
			await shell.breathe();
		}
	} finally {
		input.release();
		output?.release();
	}
}
