import { builtin, wholeEnvironment } from '@polyspawn/compat';
import { type SpawnRequest, UnsupportedError } from '@polyspawn/core';
import { deno } from './runtime.ts';
import { has, SINCE } from './version.ts';

// `Deno.Command` goes by the real directory and environment. Code written for Node goes by `process`, which may differ.

/** The first use of `process` takes longer than a run. Until somebody has paid for that, nothing in it can have changed. */
const isProcessInUse = (): boolean =>
	!has('processMark') || 'dispatchProcessExitEvent' in (Reflect.get(deno(), deno().internal) ?? {});

/** The directory as the caller sees it. */
export const currentDirectory = (): string => (isProcessInUse() ? process.cwd() : deno().cwd());

/** `process.env`, if it is not Deno's view of the real one: a test has replaced it, or a worker was given its own. */
export function separateEnvironment(): NodeJS.ProcessEnv | undefined {
	return isProcessInUse() && !builtin('node:util').types.isProxy(process.env) ? process.env : undefined;
}

/** The request, with the caller's directory and environment spelled out wherever they are not the real ones. */
export function asCallerSees<Request extends SpawnRequest>(request: Request): Request {
	if (!isProcessInUse()) return request;
	const env = separateEnvironment() ? { inherit: false, variables: wholeEnvironment(request.env) } : request.env;
	const cwd = request.cwd ?? stubbedDirectory();
	return env === request.env && cwd === request.cwd ? request : { ...request, env, cwd };
}

function stubbedDirectory(): string | undefined {
	if (process.cwd === deno().cwd) return undefined;
	try {
		return process.cwd() === deno().cwd() ? undefined : process.cwd();
	} catch {
		return undefined; // It has been deleted, or its name is not UTF-8. A child can still inherit it.
	}
}

/** Calls `start`, in a way that also works once the directory has been deleted. Deno asks for its name, for no need. */
export function inAnyDirectory<Request extends SpawnRequest, Started>(
	request: Request,
	start: (request: Request) => Started,
): Started {
	try {
		return start(request);
	} catch (error) {
		if (!has('anyDirectory') && isDirectoryGone()) {
			const detail = `Before ${SINCE.anyDirectory} it starts nothing once this process's directory has been deleted.`;
			throw new UnsupportedError('cwd', 'deno', detail);
		}
		if (request.cwd !== undefined || !/resolving cwd/.test(String(error))) throw error;
		if (deno().build.os === 'linux') return start({ ...request, cwd: '/proc/self/cwd' });
		throw Object.assign(error as Error, { hint: 'The current directory has been deleted. Give the run a `cwd`.' });
	}
}

function isDirectoryGone(): boolean {
	try {
		deno().cwd();
		return false;
	} catch (error) {
		return (error as Error).name === 'NotFound';
	}
}
