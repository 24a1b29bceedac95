import type { ProcessBackend } from '../backend/backend.ts';
import { now } from '../system/clock.ts';
import { SIGKILL, wakeUpAfter } from '../system/signals.ts';
import { readEntry } from './list-processes.ts';
import type { Orders } from './orders.ts';
import { canWatch, startScript } from './watcher.ts';

const POLL_MILLISECONDS = 20;

/** Has orders carried out when this process cannot stay to do it, as at its exit. Those that are alike share a watcher. */
export function delegate(backend: ProcessBackend, all: readonly Orders[]): void {
	const groups = new Map<string, Orders>();
	for (const orders of all) {
		const { pids, signal, courtesy, forceAfter } = orders;
		if (pids.length === 0 || (signal ?? forceAfter) === undefined) continue;
		const key = [signal, courtesy, forceAfter && Math.ceil(forceAfter / 100)].join();
		groups.set(key, { ...orders, pids: [...(groups.get(key)?.pids ?? []), ...pids] });
	}
	const left = [...groups.values()].filter((orders) => !leaveToWatcher(backend, orders, true));
	if (left.length > 0) carryOut(backend, left);
}

function leaveToWatcher(backend: ProcessBackend, orders: Orders, detached: boolean): boolean {
	try {
		const handle = canWatch(backend, detached) ? startScript(backend, orders, 'ignore', detached) : undefined;
		handle?.unref?.();
		return handle?.pid !== undefined;
	} catch {
		return false; // There is no room for one more process.
	}
}

/** With no shell to leave behind, this process has to stay after all. It blocks, since there may be no event loop. */
function carryOut(backend: ProcessBackend, all: readonly Orders[]): void {
	const { host } = backend;
	// Without /proc, a child that has ended cannot be told from one that has not, so nothing is waited for.
	const canSee = readEntry(host, host.pid) !== undefined;
	const start = now();
	const steps = all.flatMap(({ pids, signal, courtesy = 0, forceAfter }) => [
		...(signal ? [{ pids, signal, at: courtesy }] : []),
		...(canSee && forceAfter !== undefined ? [{ pids, signal: SIGKILL, at: courtesy + forceAfter }] : []),
	]);
	const births = new Map(all.flatMap(({ pids }) => pids).map((pid) => [pid, readEntry(host, pid)?.started]));
	const isAlive = (pid: number): boolean =>
		pid > 1 && (!canSee || (births.get(pid) !== undefined && readEntry(host, pid)?.started === births.get(pid)));
	for (const { pids, signal, at } of steps.sort((first, second) => first.at - second.at)) {
		while (canSee && now() - start < at && pids.some(isAlive)) {
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MILLISECONDS);
		}
		const wakeUp = wakeUpAfter(signal, host.platform);
		for (const pid of pids.filter(isAlive)) if (host.kill(pid, signal) && wakeUp) host.kill(pid, wakeUp);
	}
	if (canSee) return;
	// A shell that cannot be detached can still send the SIGKILL, unless this process's whole group is killed first.
	for (const { pids, courtesy = 0, forceAfter } of all) {
		if (forceAfter !== undefined) leaveToWatcher(backend, { pids, forceAfter: courtesy + forceAfter }, false);
	}
}
