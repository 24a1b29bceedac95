import type { ProcessBackend } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import type { SyncRequest } from '../backend/request.ts';
import type { ProcessEntry } from './process-entry.ts';
import { toolRequest, usableTool } from './tools.ts';

/** The request that has `ps` list every process, if there is a `ps` to start. */
export function psRequest(host: Host): SyncRequest | undefined {
	const file = usableTool('ps', host);
	const showEnvironment = host.platform === 'darwin' ? '-E' : host.platform === 'linux' ? 'e' : '-e';
	const fields = ['pid', 'ppid', 'pgid', 'rss', 'stat', 'lstart', 'command'].flatMap((field) => ['-o', `${field}=`]);
	return file ? toolRequest(file, ['-A', '-ww', showEnvironment, ...fields]) : undefined;
}

/** The live processes, by `ps`. busybox's knows too few options, and lists none. */
export function listByPs(backend: ProcessBackend): ProcessEntry[] {
	const request = psRequest(backend.host);
	const output = request && backend.spawnSync?.(request).output[1];
	return output ? parsePs(backend.host.decode(output, 'utf8')) : [];
}

/** The live processes in what that request printed. */
export function parsePs(text: string): ProcessEntry[] {
	const rows = text.matchAll(/^ *(\d+) +(\d+) +(\d+) +(\d+) +([^Z\s]\S*) +((?:\S+ +){5})(.*)$/gm);
	return Array.from(rows, ([, pid, parent, group, rss, state = '', started = '', rest = '']) => ({
		pid: Number(pid),
		parent: Number(parent),
		group: Number(group),
		session: state.includes('s') ? Number(pid) : undefined,
		started,
		isStopped: state.startsWith('T'),
		environment: () => rest,
		residentBytes: () => 1024 * Number(rss),
	}));
}
