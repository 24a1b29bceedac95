import type { ProcessBackend, ProcessHandle, SyncOutcome } from '../backend/backend.ts';
import type { SpawnRequest, SyncRequest } from '../backend/request.ts';
import { childVariable, overrides } from '../command/environment.ts';
import { findTool } from '../command/lookup.ts';
import { pathsOf } from '../system/paths.ts';
import { codeOf } from '../system/shapes.ts';
import { spawnOnWindows } from '../termination/taskkill.ts';
import { lookUp, requireProgram } from './program-path.ts';
import { resolveForWindows } from './windows.ts';

/** Starts a process. */
export const startProcess = (request: SpawnRequest, backend: ProcessBackend): ProcessHandle =>
	start(request, backend, (each) =>
		backend.host.platform === 'win32' && !backend.simulated ? spawnOnWindows(each, backend) : backend.spawn(each),
	);

/** Runs a process to its end. */
export const runProcess = (request: SyncRequest, backend: ProcessBackend): SyncOutcome =>
	start(request, backend, (each) => backend.spawnSync?.(each) as SyncOutcome);

/** Calls a backend's `spawn` or `spawnSync`, evening out how runtimes find and start a program. */
function start<Request extends SpawnRequest, Started>(
	request: Request,
	{ host, simulated }: ProcessBackend,
	spawn: (request: Request) => Started,
): Started {
	if (simulated) return spawn(request);
	if (host.platform === 'win32') return spawn({ ...request, ...resolveForWindows(request, host) });
	const { file, args, env } = request;
	// A child that is forked onto a terminal can report a failed start only by printing it there.
	if (request.terminal) requireProgram(request, host);
	// Given no PATH for the child, some runtimes search the parent's, and some skip its relative entries.
	const isUnusual =
		overrides(env, 'PATH', host.platform) && /(^|:)([^/]|$)/.test(childVariable(env, 'PATH', host) ?? '');
	const resolved = isUnusual && !pathsOf(host.platform).hasFolder(file) ? requireProgram(request, host) : undefined;
	try {
		return spawn(resolved ? { ...request, file: resolved } : request);
	} catch (error) {
		const code = codeOf(error);
		const path = code === 'ENOEXEC' || code === 'ENOENT' ? lookUp(request, host) : undefined;
		if (path === undefined) throw error;
		// POSIX has the shell run a script with no `#!` line, and searches relative PATH entries under `cwd`.
		if (code === 'ENOENT') return spawn({ ...request, file: path });
		const shell = findTool('sh', host);
		if (!shell) throw error;
		return spawn({ ...request, file: shell, args: [path, ...args] });
	}
}
