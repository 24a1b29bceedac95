// Every descriptor here is closed on `exec` from its first moment, so no child of any thread can inherit it.
import {
	AF_UNIX,
	EACCES,
	ENOENT,
	F_DUPFD_CLOEXEC,
	F_GETFL,
	F_SETFL,
	F_SETPIPE_SZ,
	O_CLOEXEC,
	O_NONBLOCK,
	SOCK_STREAM,
} from './constants.ts';
import { check, systemError } from './errors.ts';
import { koffi, libc } from './libc.ts';
import { close, isTracked, track } from './ownership.ts';

type Pair = readonly [number, number];

/** What a new pipe holds. */
export const PIPE_BYTES = 65_536;
/** What a widened one holds. V8 never copies a string this large while it collects garbage. */
export const WIDE_PIPE_BYTES = 262_144;

const pair = new Int32Array(2);
const trackPair = (): Pair => [track(pair[0] as number), track(pair[1] as number)];

/** A pipe: the end to read, then the end to write. */
export function openPipe(): Pair {
	check('pipe2', libc.pipe2(pair, O_CLOEXEC));
	return trackPair();
}

/** Lets a pipe hold more, unless this user's pipes have used up their allowance. */
export const widenPipe = (descriptor: number): void => void libc.fcntl(descriptor, F_SETPIPE_SZ, WIDE_PIPE_BYTES);

/** Two connected sockets. */
export function openSockets(): Pair {
	check('socketpair', libc.socketpair(AF_UNIX, SOCK_STREAM | O_CLOEXEC, 0, pair));
	return trackPair();
}

/** A device. */
export function openDevice(path: string, flags: number): number {
	const descriptor = libc.open(path, flags | O_CLOEXEC);
	if (descriptor !== -1) return track(descriptor);
	const errno = koffi.errno();
	// Without a hint, these two would be taken for faults of the program.
	const hint = errno === ENOENT || errno === EACCES ? `These options take ${path}, which cannot be opened.` : undefined;
	throw Object.assign(systemError(`open ${path}`, errno), hint && { hint });
}

/** A copy whose number is `lowest` or more. */
export const duplicate = (descriptor: number, lowest = 0): number =>
	check('fcntl', libc.fcntl(descriptor, F_DUPFD_CLOEXEC, lowest));

/**
 * Takes a descriptor, and gives one that a stream can own. Node would close a tracked one twice, and 0 to 2 never: those
 * are free in a process that has closed its own.
 */
export function forStream(descriptor: number): number {
	if (descriptor > 2 && !isTracked(descriptor)) return descriptor;
	try {
		return duplicate(descriptor, 3);
	} finally {
		close(descriptor);
	}
}

/** The flag is shared with every copy of the descriptor, in any process. */
export function setBlocking(descriptor: number, isBlocking: boolean): void {
	const flags = libc.fcntl(descriptor, F_GETFL, 0);
	const wanted = isBlocking ? flags & ~O_NONBLOCK : flags | O_NONBLOCK;
	if (flags !== -1 && wanted !== flags) libc.fcntl(descriptor, F_SETFL, wanted);
}
