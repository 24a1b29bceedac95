import type { ProcessBackend } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import type { SyncRequest } from '../backend/request.ts';
import { SIGKILL } from '../system/signals.ts';

/** A live process. */
export interface ProcessEntry {
	readonly pid: number;
	readonly parent: number;
	/** When it started, which tells it from a later process with the same pid. */
	readonly started: string;
	/** Whether its environment holds that variable. */
	hasVariable(name: string): boolean;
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
	const entries: ProcessEntry[] = [];
	for (const name of host.files.list('/proc')) {
		if (!/^\d+$/.test(name)) continue;
		const stat = readProc(host, name, 'stat');
		// The program's name comes before these fields, and may hold spaces and parentheses.
		const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
		if (fields[19] === undefined || fields[0] === 'Z' || fields[0] === 'X') continue;
		entries.push({
			pid: Number(name),
			parent: Number(fields[1]),
			started: fields[19],
			hasVariable: (variable) => `\0${readProc(host, name, 'environ')}`.includes(`\0${variable}=`),
		});
	}
	return entries;
}

function readProc(host: Host, pid: string, file: string): string {
	try {
		return host.decode(host.files.read(`/proc/${pid}/${file}`), 'utf8');
	} catch {
		return ''; // It has ended, or it belongs to another user.
	}
}

function fromPs(backend: ProcessBackend): ProcessEntry[] {
	const { host } = backend;
	const file = '/bin/ps';
	if (!backend.spawnSync || host.mayRun?.(file) === false) return [];
	const showEnvironment = host.platform === 'darwin' ? '-E' : host.platform === 'linux' ? 'e' : '-e';
	const fields = ['pid', 'ppid', 'stat', 'lstart', 'command'].flatMap((field) => ['-o', `${field}=`]);
	const { output } = backend.spawnSync(toolRequest(file, ['-A', '-ww', showEnvironment, ...fields]));
	const rows = host
		.decode(output[1] as Uint8Array, 'utf8')
		.matchAll(/^ *(\d+) +(\d+) +[^Z\s]\S* +((?:\S+ +){5})(.*)$/gm);
	return Array.from(rows, ([, pid, parent, started = '', rest = '']) => ({
		pid: Number(pid),
		parent: Number(parent),
		started,
		hasVariable: (variable) => rest.includes(` ${variable}=`),
	}));
}

/** The request that runs one of the system's tools to its end, and keeps its stdout. */
export const toolRequest = (file: string, args: readonly string[]): SyncRequest => ({
	file,
	args,
	cwd: file.replace(/[^\\/]+$/, ''),
	env: { inherit: true, variables: { LC_ALL: 'C' } },
	stdio: [{ type: 'ignore' }, { type: 'output' }, { type: 'ignore' }],
	windowsHide: true,
	input: [],
	maxBytes: [0, Number.POSITIVE_INFINITY, 0],
	timeout: undefined,
	killSignal: SIGKILL,
	forceKillAfter: undefined,
	drainTimeout: undefined,
	limited: false,
});
