import type { Channel } from '../io/channel.ts';
import { FileChannel } from '../io/file.ts';
import { InheritedInput, InheritedOutput } from '../io/inherited.ts';
import { ifPresent } from '../system/file-system.ts';
import { realFiles } from '../system/files.ts';
import { host } from '../system/host.ts';

/** One of this process's standard descriptors. The script is all that runs here, so it may block on them. */
export function openStandard(descriptor: number): Channel {
	// The runtime's own streams know how to talk to a Windows console.
	const file = host.isTerminal?.(descriptor) ? undefined : ifPresent(() => realFiles.adopt?.(descriptor));
	if (!file) return new (descriptor === 0 ? InheritedInput : InheritedOutput)(descriptor);
	// Only the first byte of a line is waited for in the background, which lets signals in and is still fast.
	const readNow = (size: number): Uint8Array | undefined => {
		const bytes = host.files.read(descriptor, size);
		return bytes.length === 0 ? undefined : bytes;
	};
	const write = (bytes: Uint8Array): undefined => void host.files.write(descriptor, bytes);
	return new FileChannel({ ...file, readNow, write }, true);
}
