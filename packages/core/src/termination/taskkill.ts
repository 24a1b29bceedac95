import type { ProcessBackend, ProcessHandle } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { systemProgram } from '../command/lookup.ts';
import { SIGKILL } from '../system/signals.ts';
import { toolRequest } from './tools.ts';

/** What a process that Windows terminated exits with. */
const TERMINATED = 1;

/** The value of `SpawnRequest.windowsTaskkill`. */
export const taskkillPath = (host: Host): string => systemProgram('taskkill.exe', host);

/** Spawns on Windows, which has no signals: any of them terminates the process, and is then reported as the cause. */
export function spawnOnWindows(request: SpawnRequest, backend: ProcessBackend): ProcessHandle {
	const handle = backend.spawn(request);
	if (handle.simulated) return handle;
	const { pid, stdio, nodeChildProcess } = handle;
	let cause: number | undefined;
	const exited = handle.exited.then((status) =>
		cause !== undefined && (status.code ?? TERMINATED) === TERMINATED ? { signal: cause } : status,
	);
	const kill = (signal: number): boolean => {
		if (signal === 0) return handle.kill(0);
		// The tree goes first: it can only be found while its root lives.
		const hasEndedTree = cause === undefined && taskkill(request.windowsTaskkill, pid as number, backend);
		const wasSent = handle.kill(SIGKILL) || hasEndedTree;
		if (wasSent) cause ??= signal;
		return wasSent;
	};
	return {
		pid,
		stdio,
		exited,
		kill,
		nodeChildProcess,
		resize: handle.resize?.bind(handle),
		unref: handle.unref?.bind(handle),
	};
}

/** Ends a tree, and says whether that worked. It blocks, so that it also works while this process is exiting. */
function taskkill(file: string | undefined, pid: number, backend: ProcessBackend): boolean {
	if (file === undefined || !(pid > 1) || backend.host.mayRun?.(file) === false) return false;
	try {
		return backend.spawnSync?.(toolRequest(file, ['/F', '/T', '/PID', `${pid}`])).status.code === 0;
	} catch {
		return false; // The process itself is still ended.
	}
}
