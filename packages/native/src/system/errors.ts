import { builtin } from '@polyspawn/compat';
import { koffi } from './libc.ts';

/** An error as Node would make it. Without `errno`, it is that of the last call. */
export function systemError(syscall: string, errno = koffi.errno()): Error {
	const names = Object.entries(builtin('node:os').constants.errno);
	const code = names.find(([, number]) => number === errno)?.[0] ?? `E${errno}`;
	return Object.assign(new Error(`${syscall} ${code}`), { code, errno: -errno, syscall });
}

/** The result of a call that gives -1 for a failure, which is thrown. */
export function check(syscall: string, result: number): number {
	if (result === -1) throw systemError(syscall);
	return result;
}
