import { builtin, realClock } from '@polyspawn/compat';
import type { Timer } from '@polyspawn/core';
import type { Waiting } from '../child/child.ts';
import { O_CLOEXEC } from '../system/constants.ts';
import { forStream, openPipe } from '../system/descriptors.ts';
import { libc } from '../system/libc.ts';
import { close } from '../system/ownership.ts';

/** Waits on Node's own loop, with no thread and no signal handler. */
export const ON_EVENT_LOOP: Waiting = {
	get clock() {
		return realClock();
	},
	watch,
};

/**
 * Node will not wrap a pidfd, so it wraps a pipe, and the pidfd then takes that pipe's number. At the exit Node tries
 * to read it, and reports an error. koffi could poll it directly, but aborts the process if that fires while a thread is
 * ending. Should a later Node not play along, the timer in `Child` still finds the exit.
 */
function watch(pidfd: number, onReady: () => void): Timer | undefined {
	try {
		const [reading, unused] = openPipe();
		close(unused);
		const fd = forStream(reading);
		const options = { fd, readable: true, writable: false, manualStart: true };
		const socket = new (builtin('node:net').Socket)(options);
		libc.dup3(pidfd, fd, O_CLOEXEC);
		socket.on('error', onReady).on('end', onReady).read(0);
		return { cancel: () => void socket.destroy(), unref: () => void socket.unref() };
	} catch {
		return undefined; // No descriptor is free.
	} finally {
		close(pidfd);
	}
}
