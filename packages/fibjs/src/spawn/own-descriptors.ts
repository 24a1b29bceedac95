import { UnsupportedError } from '@polyspawn/core';
import { builtin, type Stat, systemError } from '../runtime.ts';
import { readOwn } from '../system/read-file.ts';

/** Where a shell finds a descriptor: under a number that it has inherited, or by opening a path. `isPipe` avoids a wait. */
export type Origin =
	number | { readonly path: string; readonly operator: '<' | '>' | '>>' | '<>'; readonly isPipe?: boolean };

// Linux's flags of an open file.
const ACCESS_MODE = 0o3;
const APPEND = 0o2000;
const CLOSE_ON_EXEC = 0o2000000;

function flagsOf(descriptor: number): number | undefined {
	const [, octal] = /^flags:\s*(\d+)/m.exec(readOwn(`fdinfo/${descriptor}`) ?? '') ?? [];
	return octal === undefined ? undefined : Number.parseInt(octal, 8);
}

const isSameFile = (a: Stat, b: Stat): boolean => a.dev === b.dev && a.ino === b.ino;
const statOwn = (descriptor: number): Stat => builtin('fs').stat(`/dev/fd/${descriptor}`);

/** Opening a file again is the same as sharing it only where there is no position to share. */
function reopening(descriptor: number): Origin | undefined {
	try {
		const flags = flagsOf(descriptor) ?? 0;
		const path = builtin('fs').readlink(`/proc/self/fd/${descriptor}`);
		const stats = builtin('fs').stat(path);
		// Each opening of ptmx makes a new terminal.
		if (!isSameFile(stats, statOwn(descriptor)) || path.endsWith('/ptmx')) return undefined;
		if (stats.isFile() && flags & APPEND) return { path, operator: '>>' };
		const operator = (['<', '>', '<>'] as const)[flags & ACCESS_MODE];
		return stats.isCharacterDevice() && operator ? { path, operator } : undefined;
	} catch {
		return undefined; // It is a pipe or a socket, or this is not Linux.
	}
}

/** How a child can get at one of this process's descriptors. */
export function originOfDescriptor(descriptor: number, mayReopen: boolean): Origin {
	if (descriptor < 3) return descriptor;
	const refuse = (detail: string): never => {
		throw new UnsupportedError(`stdio: ${descriptor}`, 'fibjs', detail);
	};
	if (process.platform !== 'linux') refuse('Descriptors above 2 can only be shared on Linux.');
	const flags = flagsOf(descriptor);
	if (flags === undefined) throw systemError('EBADF', `Descriptor ${descriptor} is not open.`);
	if (!(flags & CLOSE_ON_EXEC)) return descriptor;
	return (
		(mayReopen ? reopening(descriptor) : undefined) ??
		refuse('It cannot pass on a descriptor that it opened itself. Give `{file: path}`, or open the file with "a".')
	);
}

/** Which of descriptors 0, 1 and 2 can best give up its place, and what stands in for it. With no origin, a relay does. */
export function standIn(mayReopen: boolean): { readonly descriptor: number; readonly origin?: Origin } {
	for (const descriptor of mayReopen ? [0, 2, 1] : []) {
		const origin = reopening(descriptor);
		if (origin) return { descriptor, origin };
	}
	return isSameFile(statOwn(1), statOwn(2)) ? { descriptor: 2, origin: 1 } : { descriptor: 2 };
}

/** The master sides of the terminals that are open. */
export const terminalMasters = new Set<number>();

/** The descriptors that fibjs would leak into a child, which could then hold a terminal or our own channel open. */
export function leakedDescriptors(): number[] {
	const channel = process.connected && process.platform !== 'win32' ? Number(process.env.NODE_CHANNEL_FD) : 0;
	return channel > 2 ? [channel, ...terminalMasters] : [...terminalMasters];
}
