import { spawnSupervised, superviseInThread, toUnnamedSignal } from '@polyspawn/compat';
import type { Slot, SyncOutcome, SyncRequest } from '@polyspawn/core';
import { forNodeLayer } from './node-layer.ts';
import { deno } from './runtime.ts';
import { commandOptions, fitsCommand, toStatus } from './spawn.ts';

/** Runs a process to its end. `outputSync()` takes no input, has no timeout and keeps output with no limit, so few requests suit it. */
export function spawnSync(request: SyncRequest): SyncOutcome {
	if (!fitsCommand(request)) return spawnSupervised(forNodeLayer(request), 'deno', superviseInThread);
	const stdio = request.stdio.map(
		(slot, descriptor): Slot => (request.input[descriptor]?.length === 0 ? { type: 'ignore' } : slot),
	);
	const options = commandOptions({ ...request, stdio });
	// A tool of the library's own needs no limit, and may have to run as this process exits, when no thread can start.
	const needsThread =
		request.limited || stdio.some(({ type }) => type === 'input' || (type === 'output' && !request.isTool));
	if (needsThread) {
		return spawnSupervised({ ...request, stdio }, 'deno', superviseInThread, { starter: 'deno', options });
	}
	try {
		const finished = new (deno().Command)(request.file, options).outputSync();
		return { status: toStatus(finished), output: stdio[1]?.type === 'output' ? [undefined, finished.stdout] : [] };
	} catch (error) {
		if (!(error instanceof TypeError)) throw error;
		return { status: toUnnamedSignal(error), output: [] };
	}
}
