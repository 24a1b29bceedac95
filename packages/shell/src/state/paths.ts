import { type Channel, NullDevice } from '../io/channel.ts';
import { FileChannel } from '../io/file.ts';
import { ignore, systemError } from '../system/errors.ts';
import { ifPresent, type OpenFile, type OpenMode } from '../system/file-system.ts';
import { isWindows, withUmask } from '../system/host.ts';
import { Signalled } from './control.ts';
import type { Shell } from './shell.ts';

const STANDARD = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];

/** One more hold on what a descriptor leads to. */
export function shareDescriptor(shell: Shell, descriptor: number): Channel {
	const channel = shell.descriptors.get(descriptor);
	if (!channel) throw systemError('EBADF');
	return channel.retain();
}

const isNullDevice = (path: string): boolean => path === '/dev/null' || (isWindows && /^nul$/i.test(path));

/** The descriptor that a path such as `/dev/stdin` or `/dev/fd/3` stands for. */
export function descriptorNamedBy(path: string): number | undefined {
	if (STANDARD.includes(path)) return STANDARD.indexOf(path);
	return /^\/dev\/fd\/\d+$/.test(path) ? Number(path.slice('/dev/fd/'.length)) : undefined;
}

/** Whether the shell gives a path its meaning, on every system. */
export const isDevicePath = (path: string): boolean => isNullDevice(path) || descriptorNamedBy(path) !== undefined;

/** Opens a path. The names of descriptors mean the shell's own, not this process's. */
export async function openPath(shell: Shell, path: string, mode: OpenMode): Promise<Channel> {
	if (isNullDevice(path)) return new NullDevice();
	const descriptor = descriptorNamedBy(path);
	if (descriptor !== undefined) return shareDescriptor(shell, descriptor);
	const { files, isReal } = shell.runtime;
	const file = await openFile(shell, path, mode);
	return new FileChannel(file, files.sharesDescriptors && (isReal || mode === 'read' || mode === 'update'));
}

/** Opens what the file system has at a path, unless a signal comes first. */
export async function openFile(shell: Shell, path: string, mode: OpenMode, permissions?: number): Promise<OpenFile> {
	const { files } = shell.runtime;
	const location = shell.locate(path);
	const opening = withUmask(shell.umask, () => files.open(location, mode, permissions));
	try {
		return await shell.task.until(opening);
	} catch (error) {
		// A thread that waits for the other end of a named pipe would keep this process from ever exiting.
		const isWaiting = error instanceof Signalled && ifPresent(() => files.stat(location))?.kind === 'pipe';
		const otherEnd = isWaiting ? files.open(location, 'update').catch(ignore) : undefined;
		opening
			.then((file) => file.close(), ignore)
			.then(async () => (await otherEnd)?.close())
			.catch(ignore);
		throw error;
	}
}

/** The folders in `PATH`. On Windows a colon separates them too, as a portable script has it, unless it is a drive's. */
export const splitSearchPath = (path: string): string[] => path.split(isWindows ? /;|(?<!(?:^|[;:"?\\])[a-z]):/i : ':');

/** The absolute path of the program that a name stands for. */
export function findProgram(shell: Shell, name: string): string | undefined {
	const { variables, runtime, cwd } = shell;
	const path = variables.get('PATH');
	const env = { PATH: isWindows && path ? splitSearchPath(path).join(';') : path, PATHEXT: variables.get('PATHEXT') };
	return runtime.api.which(name, { cwd, env, preferLocal: false });
}
