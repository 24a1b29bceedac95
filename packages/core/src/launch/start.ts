import type { ProcessBackend } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { childVariable, overrides } from '../command/environment.ts';
import { findProgram } from '../command/lookup.ts';
import { findObstacle } from '../diagnosis/obstacle.ts';
import { pathsOf } from '../system/paths.ts';
import { codeOf } from '../system/shapes.ts';

/** Calls a backend's `spawn` or `spawnSync`, evening out how runtimes find and start a program. */
export function start<Request extends SpawnRequest, Started>(
	request: Request,
	{ host, simulated }: ProcessBackend,
	spawn: (request: Request) => Started,
): Started {
	if (host.platform === 'win32' || simulated) return spawn(request);
	const { file, args, env } = request;
	// A child that is forked onto a terminal can report a failed start only by printing it there.
	if (request.terminal) requireProgram(request, host);
	// With no PATH for the child, some runtimes search the parent's.
	const lacksPath = overrides(env, 'PATH', host.platform) && childVariable(env, 'PATH', host) === undefined;
	const resolved = lacksPath && !pathsOf(host.platform).hasFolder(file) ? requireProgram(request, host) : undefined;
	try {
		return spawn(resolved ? { ...request, file: resolved } : request);
	} catch (error) {
		const code = codeOf(error);
		const path = code === 'ENOEXEC' || code === 'ENOENT' ? lookUp(request, host) : undefined;
		if (path === undefined) throw error;
		// POSIX has the shell run a script with no `#!` line, and searches relative PATH entries under `cwd`.
		return spawn(
			code === 'ENOEXEC' ? { ...request, file: '/bin/sh', args: [path, ...args] } : { ...request, file: path },
		);
	}
}

function lookUp(request: SpawnRequest, host: Host): string | undefined {
	try {
		return findProgram(request, host);
	} catch {
		return undefined; // Not allowed to look.
	}
}

/** The program's path, or `undefined` when looking is not allowed. Throws what a spawn would if it cannot start. */
export function requireProgram(request: SpawnRequest, host: Host): string | undefined {
	const obstacle = findObstacle(request, host);
	if (obstacle) throw Object.assign(new Error(`spawn ${request.file} ${obstacle.code}`), { code: obstacle.code });
	return lookUp(request, host);
}
