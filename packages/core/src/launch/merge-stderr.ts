import type { ProcessBackend } from '../backend/backend.ts';
import type { Slot, SpawnRequest } from '../backend/request.ts';
import { mergeThroughCmd } from './through-cmd.ts';
import { execThroughShell } from './through-shell.ts';
import { resolveForWindows } from './windows.ts';

/** The request with `2>&1`. Only one shared descriptor keeps the order of writes, and few backends can share a pipe. */
export function mergeStderr(request: SpawnRequest, backend: ProcessBackend): SpawnRequest {
	const { host, simulated } = backend;
	if (simulated || backend.mergesStderr) return { ...request, mergeStderr: true };
	const stdout = request.stdio[1] as Slot;
	if (!needsShellToMerge(stdout, backend)) {
		return { ...request, stdio: request.stdio.map((slot, descriptor) => (descriptor === 2 ? stdout : slot)) };
	}
	if (host.platform !== 'win32') return execThroughShell(request, host, { redirections: '2>&1' });
	if (request.argv0 !== undefined) throw new TypeError('On Windows, `argv0` cannot be used with `stderr: "stdout"`.');
	return mergeThroughCmd(resolveForWindows(request, host), host);
}

/** Whether stdout is something that stderr cannot simply be given as well. */
export const needsShellToMerge = (stdout: Slot, backend: ProcessBackend): boolean =>
	stdout.type === 'inherit'
		? !backend.capabilities.sharedDescriptors || backend.canShare?.(stdout.descriptor, 2) === false
		: stdout.type !== 'ignore';
