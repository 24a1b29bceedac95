import { builtin, type Stream } from '../runtime.ts';

/** The most that a read gives without waiting for more. */
export const READ_BYTES = 2048;
/** More than a socket holds: whatever comes after this much was not waiting in it. */
const SOCKET_BYTES = 256 * 1024;

let idle: Stream | undefined;

/** Closing a socket that was never opened does nothing, but passes through the same threads as a read. */
function roundTrip(done: () => void): void {
	const { Socket, AF_UNIX } = builtin('net');
	idle ??= new Socket(AF_UNIX);
	idle.close(done);
}

/**
 * Calls `done` once the reads under way have got through what is waiting now. A pause would not prove that: on a busy
 * machine the threads that read can be far behind the timers. `total` gives the number of bytes read so far.
 */
export function catchUp(total: () => number, done: () => void, start = total()): void {
	const before = total();
	const check = (): void =>
		total() - before >= READ_BYTES && total() - start < SOCKET_BYTES ? catchUp(total, done, start) : done();
	roundTrip(() => roundTrip(check));
}
