import type { ProcessBackend } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import { ifAllowed } from '../system/permission.ts';
import { listByPs } from './list-by-ps.ts';
import { listByShell } from './list-by-shell.ts';
import { type ProcessEntry, parseStat } from './process-entry.ts';

/** Every live process that this one may see. Empty when it may not look. */
export function listProcesses(backend: ProcessBackend): ProcessEntry[] {
	// There, `taskkill` finds the tree by itself.
	if (backend.host.platform === 'win32') return [];
	for (const list of [listByProc, listByPs, listByShell]) {
		const entries = ifAllowed(() => list(backend));
		if (entries?.length) return entries;
	}
	return [];
}

/** Whether there is a `/proc` that this process may look at. Asking takes no descriptor. */
export const hasProc = (host: Host): boolean =>
	ifAllowed(() => host.files.stat(`/proc/${host.pid}/stat`)) !== undefined;

function listByProc({ host }: ProcessBackend): ProcessEntry[] {
	const pids = host.files.list('/proc').filter((name) => /^\d+$/.test(name));
	const ownStart = Number(readEntry(host, host.pid)?.started ?? 0);
	return pids.flatMap((pid) => readEntry(host, Number(pid), ownStart) ?? []);
}

/** What `/proc` says of one process. One that started before `since` is taken to have no variables. */
export function readEntry(host: Host, pid: number, since = 0): ProcessEntry | undefined {
	const entry = parseStat(readProc(host, pid, 'stat'));
	return (
		entry && {
			...entry,
			environment: () => (Number(entry.started) < since ? '' : `\0${readProc(host, pid, 'environ')}`),
			residentBytes: () => 1024 * Number(/^VmRSS:\s*(\d+)/m.exec(readProc(host, pid, 'status'))?.[1] ?? 0),
		}
	);
}

function readProc(host: Host, pid: number, file: string): string {
	try {
		return host.decode(host.files.read(`/proc/${pid}/${file}`), 'utf8');
	} catch {
		return ''; // It has ended, or it belongs to another user.
	}
}
