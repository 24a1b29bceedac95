import { codeOf, messageOf } from '../core.ts';

const REASONS: Readonly<Record<string, string>> = {
	E2BIG: 'Argument list too long',
	EACCES: 'Permission denied',
	EBADF: 'Bad file descriptor',
	EBUSY: 'Device or resource busy',
	EEXIST: 'File exists',
	EINVAL: 'Invalid argument',
	EISDIR: 'Is a directory',
	ELOOP: 'Too many levels of symbolic links',
	EMFILE: 'Too many open files',
	ENAMETOOLONG: 'File name too long',
	ENOENT: 'No such file or directory',
	ENOSPC: 'No space left on device',
	ENOTDIR: 'Not a directory',
	ENOTEMPTY: 'Directory not empty',
	EPERM: 'Operation not permitted',
	EPIPE: 'Broken pipe',
	EROFS: 'Read-only file system',
};

/** An error as the system would give it. */
export const systemError = (code: string): Error => Object.assign(new Error(REASONS[code] ?? code), { code });

/** Why an operation failed, in the same words on every runtime. */
export const reasonOf = (error: unknown): string => REASONS[codeOf(error) ?? ''] ?? messageOf(error);

/** For an outcome that changes nothing. */
export const ignore = (): void => {};
