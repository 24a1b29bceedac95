import { isMocked } from '@polyspawn/compat';
import { execThroughShell, type ProcessBackend, type SpawnRequest, UnsupportedError } from '@polyspawn/core';

/** Whether a request is one for Node's own adapter. */
export function needsOrdinary(
	{ uid, gid, stdio, isTool, terminal }: SpawnRequest,
	starter: 'spawn' | 'spawnSync',
): boolean {
	// `posix_spawn` cannot change the user.
	if (uid !== undefined || gid !== undefined) return true;
	// That adapter's pipes are streams, and only it can pass one on.
	if (stdio.some((slot) => slot.type === 'handover' && typeof slot.token !== 'number')) return true;
	// A test that has mocked `node:child_process` must not start real programs.
	return !isTool && !terminal && isMocked(starter);
}

/** The request as the core would have made it for that adapter. */
export function handBack<Request extends SpawnRequest>(request: Request, ordinary: ProcessBackend): Request {
	if (request.terminal && !ordinary.capabilities.terminal)
		throw new UnsupportedError('terminal', 'native, with `uid` or `gid`', ordinary.explainMissing?.('terminal'));
	if (!request.mergeStderr || request.terminal) return request;
	return { ...request, ...execThroughShell(request, ordinary.host, { redirections: '2>&1' }), mergeStderr: false };
}
