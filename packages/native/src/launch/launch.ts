import { settleSharedOutputs, stubbedDirectory } from '@polyspawn/compat';
import type { SpawnRequest } from '@polyspawn/core';
import { systemError } from '../system/errors.ts';
import { libc } from '../system/libc.ts';
import { attributesFor } from './attributes.ts';
import { environmentFor } from './environment.ts';
import { withFileActions } from './file-actions.ts';
import { searchPath } from './search.ts';
import { Wiring } from './wiring.ts';

const startedPid = new Int32Array(1);

/** Starts a process, and gives its pid and our ends of its descriptors. When it throws, nothing is left open. */
export function launch(request: SpawnRequest): { readonly pid: number; readonly wiring: Wiring } {
	settleSharedOutputs(request);
	const wiring = new Wiring();
	try {
		wiring.open(request);
		return { pid: start(request, wiring), wiring };
	} catch (error) {
		wiring.abandon();
		throw error;
	} finally {
		wiring.release();
	}
}

/** `posix_spawn` lends the child this process's memory until `exec`, so its cost does not grow with ours. */
function start(request: SpawnRequest, wiring: Wiring): number {
	const { file, args, argv0 = file, cwd = stubbedDirectory(), detached, terminal } = request;
	const argv = [argv0, ...args, null];
	const { variables, path } = environmentFor(request.env);
	const attributes = attributesFor(Boolean(detached || terminal));
	const errno = withFileActions(wiring, cwd, (actions) =>
		searchPath(file, path, cwd, (program) =>
			libc.posix_spawn(startedPid, program, actions, attributes, argv, variables),
		),
	);
	if (errno !== 0) throw systemError(`spawn ${file}`, errno);
	return startedPid[0] as number;
}
