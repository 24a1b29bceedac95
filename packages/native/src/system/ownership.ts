// A worker can be terminated at any line, and no `finally` runs. Node then closes only the descriptors that it knows.
import { builtin, nodeProbe } from '@polyspawn/compat';
import { F_GETFL, O_APPEND, O_CLOEXEC, O_DSYNC, O_NONBLOCK, O_RDONLY } from './constants.ts';
import { libc } from './libc.ts';

/** Flags that nobody else gives a file that is only read. They tell our descriptor from a number that a mock made up. */
const MARK = O_RDONLY | O_APPEND | O_DSYNC | O_NONBLOCK;
const ACCESS_MODE = 3;

/** Each lasts for one synchronous call, so no mock of `node:fs` can arrive before it is closed. */
const tracked = new Set<number>();
let isWorker: boolean | undefined;

/** Takes a new descriptor. In a worker, moves it to a number that `node:fs` opened, and so closes with the thread. */
export function track(descriptor: number): number {
	isWorker ??= nodeProbe.isWorker();
	const known = isWorker ? openKnown() : undefined;
	if (known === undefined) return descriptor;
	tracked.add(known);
	libc.dup3(descriptor, known, O_CLOEXEC);
	libc.close(descriptor);
	return known;
}

/** Whether `track` moved it. */
export const isTracked = (descriptor: number): boolean => tracked.has(descriptor);

/** Closes a descriptor, tracked or not. */
export function close(descriptor: number): void {
	if (tracked.delete(descriptor)) builtin('node:fs').closeSync(descriptor);
	else libc.close(descriptor);
}

function openKnown(): number | undefined {
	const { openSync, closeSync } = builtin('node:fs');
	if (!startsWith(openSync, 'function openSync(path,') || !startsWith(closeSync, 'function closeSync(fd)')) return;
	try {
		const known = openSync('/dev/null', MARK);
		if ((libc.fcntl(known, F_GETFL, 0) & (MARK | ACCESS_MODE)) === MARK) return known;
		closeSync(known);
	} catch {
		// No descriptor is free, or there is no such device. The run can do without.
	}
	return undefined;
}

const startsWith = (candidate: unknown, source: string): boolean =>
	Function.prototype.toString.call(candidate).startsWith(source);
