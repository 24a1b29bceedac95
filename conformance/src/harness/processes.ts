import type { Host } from '@polyspawn/core';
import { waitUntil } from './waiting.ts';

/** Whether this is Linux with its `/proc`, which is what a case that needs `linux` looks at. */
export const hasProc = (host: Host): boolean =>
	host.platform === 'linux' && host.files.stat('/proc/self') !== undefined;

/** Builds the tools that look at processes from outside. `askPs` gives what `ps` prints, where it can be run. */
export function createProcessTools(host: Host, askPs?: (args: string[]) => unknown) {
	function isAlive(pid: number): boolean {
		if (!Number.isInteger(pid) || pid <= 1) throw new TypeError(`Not the id of a child process: ${pid}`);
		// Signal 0 would count a zombie, and in a container nothing may ever reap an orphan.
		if (!hasProc(host)) return host.kill(pid, 0) && !/^\s*Z/.test(`${askPs?.(['-o', 'stat=', '-p', `${pid}`])}`);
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
