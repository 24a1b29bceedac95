import { type Channel, NullDevice } from '../io/channel.ts';
import { FileChannel } from '../io/file.ts';
import { type Entry, ifPresent } from '../system/file-system.ts';
import { host, isWindows } from '../system/host.ts';
import { descriptorNamedBy, isDevicePath } from './paths.ts';
import type { Shell } from './shell.ts';

const DEVICE: Entry = {
	kind: 'character',
	mode: 0o666,
	user: 0,
	group: 0,
	size: 0,
	modifiedMs: 0,
	accessedMs: 0,
	identity: '',
};

/** What is at a path, if anything. The names of descriptors mean the shell's own, not this process's. */
export function look(shell: Shell, path: string): Entry | undefined {
	const descriptor = descriptorNamedBy(path);
	if (descriptor === undefined)
		return isWindows && isDevicePath(path) ? DEVICE : ifPresent(() => shell.runtime.files.stat(shell.locate(path)));
	const channel = shell.descriptors.get(descriptor);
	return channel && describe(shell, channel);
}

function describe({ runtime: { files } }: Shell, channel: Channel): Entry {
	const { direct } = channel;
	const isOpenHere = typeof direct === 'number';
	const entry = isOpenHere && !isWindows ? ifPresent(() => files.stat(`/dev/fd/${direct}`)) : undefined;
	if (entry) return entry;
	if (channel instanceof NullDevice || (isOpenHere && host.isTerminal?.(direct))) return DEVICE;
	const identity = channel instanceof FileChannel ? channel.identity : undefined;
	return identity === undefined ? { ...DEVICE, kind: 'pipe' } : { ...DEVICE, kind: 'file', identity };
}
