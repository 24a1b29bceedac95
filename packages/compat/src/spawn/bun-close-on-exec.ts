type Syscall = (number: number, first: number, last: number, flags: number) => number;

interface Ffi {
	dlopen(library: string, symbols: object): { symbols: { syscall: Syscall } };
}

// The same on every processor that Bun runs on.
const CLOSE_RANGE = 436;
const CLOSE_RANGE_CLOEXEC = 4;
const LAST_DESCRIPTOR = 2 ** 31 - 1;

let syscall: Syscall | undefined;

/**
 * Marks every descriptor above 2 close-on-exec, as a newer Bun does by itself. On Linux an older one gives each child
 * all the files that are open. The call takes Linux 5.11, and does nothing on an older one.
 */
export function closeAllOnExec(load: (id: 'bun:ffi') => unknown): void {
	syscall ??= findSyscall(load);
	syscall(CLOSE_RANGE, 3, LAST_DESCRIPTOR, CLOSE_RANGE_CLOEXEC);
}

function findSyscall(load: (id: 'bun:ffi') => unknown): Syscall {
	try {
		const symbols = { syscall: { args: ['i64', 'i64', 'i64', 'i64'], returns: 'i32' } };
		// musl answers to this name too.
		return (load('bun:ffi') as Ffi).dlopen('libc.so.6', symbols).symbols.syscall;
	} catch {
		return () => -1; // A system that forbids generated code can still start processes.
	}
}
