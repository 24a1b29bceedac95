import { EACCES, ENOENT, ENOTDIR, X_OK } from '../system/constants.ts';
import { koffi, libc } from '../system/libc.ts';

const DEFAULT_PATH = '/usr/local/bin:/usr/bin:/bin';

/**
 * Calls `start` with each path that `file` could stand for, until it gives 0 or an error that is not about that path.
 * Gives the error's number. `posix_spawnp` would search this process's PATH, and not the child's.
 */
export function searchPath(
	file: string,
	path: string | undefined,
	cwd: string | undefined,
	start: (program: string) => number,
): number {
	if (file === '' || file.includes('/')) return start(file);
	let failure = ENOENT;
	for (const folder of (path ?? DEFAULT_PATH).split(':')) {
		const program = `${folder || '.'}/${file}`;
		const fromHere = cwd === undefined || program.startsWith('/') ? program : `${cwd}/${program}`;
		// Asking first is far quicker than a failed start.
		const isThere = libc.access(fromHere, X_OK) === 0;
		const errno = isThere ? start(program) : koffi.errno();
		if (errno === EACCES) failure = errno;
		else if (isThere && errno !== ENOENT && errno !== ENOTDIR) return errno;
	}
	return failure;
}
