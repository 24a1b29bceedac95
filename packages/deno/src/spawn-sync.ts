import { spawnSupervised } from '@polyspawn/compat';
import type { Slot, SyncOutcome, SyncRequest } from '@polyspawn/core';
import { forNodeLayer } from './node-layer.ts';
import { deno } from './runtime.ts';
import { commandOptions, fitsCommand, toStatus, toUnnamedSignal } from './spawn.ts';

/** `Deno.Command`, for the supervising thread. */
const STARTER = `(file, args, options) => {
	const child = new Deno.Command(file, options).spawn();
	const feed = (writer) => ({ send: (bytes) => Promise.all([writer.write(bytes), writer.close()]), close: () => writer.abort().catch(ignore) });
	return {
		pid: child.pid,
		exited: child.status.catch((error) => ({ signal: Number(/\\d+/.exec(error.message)) || '' })),
		kill: (signal) => child.kill(signal),
		pipe: (descriptor) => descriptor === 0 ? feed(child.stdin.getWriter()) : webPipe(descriptor === 1 ? child.stdout : child.stderr),
	};
}`;

/** Runs a process to its end. `outputSync()` takes no input, has no timeout and keeps output with no limit, so few requests suit it. */
export function spawnSync(request: SyncRequest): SyncOutcome {
	if (!fitsCommand(request)) return spawnSupervised(forNodeLayer(request), { starter: STARTER, options: undefined });
	const stdio = request.stdio.map(
		(slot, descriptor): Slot => (request.input[descriptor]?.length === 0 ? { type: 'ignore' } : slot),
	);
	const options = commandOptions({ ...request, stdio });
	if (request.limited || stdio.some(({ type }) => type === 'input' || type === 'output')) {
		return spawnSupervised({ ...request, stdio }, { starter: STARTER, options });
	}
	try {
		return { status: toStatus(new (deno().Command)(request.file, options).outputSync()), output: [] };
	} catch (error) {
		if (!(error instanceof TypeError)) throw error;
		return { status: toUnnamedSignal(error), output: [] };
	}
}
