import type { ProcessBackend } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import { toolRequest, usableTool } from './tools.ts';

/** A live process. */
export interface ProcessEntry {
	readonly pid: number;
	readonly parent: number;
	readonly group: number;
	/** Absent where the system does not tell, unless the process leads its session. */
	readonly session: number | undefined;
	/** When it started, which tells it from a later process with the same pid. */
	readonly started: string;
	readonly isStopped: boolean;
	/** Text that holds its variables, each after a NUL or a space. Empty when it cannot descend from this process. */
	environment(): string;
	/** The memory that it holds now, shared pages included. */
	residentBytes(): number;
}

/** Every live process that this one may see. Empty when it may not look. */
export function listProcesses(backend: ProcessBackend): ProcessEntry[] {
	// There, `taskkill` finds the tree by itself.
	if (backend.host.platform === 'win32') return [];
	for (const list of [fromProc, fromPs]) {
		try {
			const entries = list(backend);
			if (entries.length > 0) return entries;
		} catch {
			// There is no /proc or no `ps`, or no permission for it.
		}
	}
	return [];
}

function fromProc({ host }: ProcessBackend): ProcessEntry[] {
	const pids = host.files.list('/proc').filter((name) => /^\d+$/.test(name));
	const ownStart = Number(readEntry(host, host.pid)?.started ?? 0);
	return pids.flatMap((pid) => readEntry(host, Number(pid), ownStart) ?? []);
}

/** What `/proc` says of one process. One that started before `since` is taken to have no variables. */
export function readEntry(host: Host, pid: number, since = 0): ProcessEntry | undefined {
	const stat = readProc(host, pid, 'stat');
	// The program's name comes before these fields, and may hold spaces and parentheses.
	const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ', 20);
	const [state, parent, group, session] = fields;
	const started = fields[19];
	if (started === undefined || state === 'Z' || state === 'X') return undefined;
	return {
		pid,
		parent: Number(parent),
		group: Number(group),
		session: Number(session),
		started,
		isStopped: state === 'T',
		environment: () => (Number(started) < since ? '' : `\0${readProc(host, pid, 'environ')}`),
		residentBytes: () => 1024 * Number(/^VmRSS:\s*(\d+)/m.exec(readProc(host, pid, 'status'))?.[1] ?? 0),
	};
}

function readProc(host: Host, pid: number, file: string): string {
	try {
		return host.decode(host.files.read(`/proc/${pid}/${file}`), 'utf8');
	} catch {
		return ''; // It has ended, or it belongs to another user.
	}
}

function fromPs(backend: ProcessBackend): ProcessEntry[] {
	const { host } = backend;
	const file = usableTool('ps', host);
	if (!backend.spawnSync || !file) return [];
	const showEnvironment = host.platform === 'darwin' ? '-E' : host.platform === 'linux' ? 'e' : '-e';
	const fields = ['pid', 'ppid', 'pgid', 'rss', 'stat', 'lstart', 'command'].flatMap((field) => ['-o', `${field}=`]);
	const { output } = backend.spawnSync(toolRequest(file, ['-A', '-ww', showEnvironment, ...fields]));
	const rows = host
		.decode(output[1] as Uint8Array, 'utf8')
		.matchAll(/^ *(\d+) +(\d+) +(\d+) +(\d+) +([^Z\s]\S*) +((?:\S+ +){5})(.*)$/gm);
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
