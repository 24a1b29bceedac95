import type { Host } from '@polyspawn/core';
import { waitUntil } from './waiting.ts';

/** Builds the tools that look at processes from outside. */
export function createProcessTools(host: Host) {
	function isAlive(pid: number): boolean {
		if (!Number.isInteger(pid) || pid <= 1) throw new TypeError(`Not the id of a child process: ${pid}`);
		if (host.platform !== 'linux') return host.kill(pid, 0);

		// Signal 0 would count a zombie, and in a container nothing may ever reap an orphan.
		try {
			return !/\) [ZX] [^)]*$/.test(host.decode(host.files.read(`/proc/${pid}/stat`), 'latin1'));
		} catch {
			return false;
		}
	}

	return {
		/** Whether a process is still running. */
		isAlive,
		/** Resolves once a process has ended. */
		waitUntilGone: (pid: number): Promise<unknown> => waitUntil(() => !isAlive(pid)),
		/** How many descriptors this process has open. Needs `linux`. */
		countDescriptors: (): number => host.files.list(`/proc/${host.pid}/fd`).length,
	};
}
