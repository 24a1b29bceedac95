import type { SyncOutcome, SyncRequest } from '@polyspawn/core';
import { childProcess, unmocked } from '../load.ts';
import { childProcessOptions } from './child-process.ts';
import { toStatus } from './status.ts';

/** The limit for an API that has one for all the output together. The core checks each descriptor afterwards. */
export const totalBytes = ({ stdio, maxBytes }: SyncRequest): number =>
	stdio.reduce((total, slot, descriptor) => total + (slot.type === 'output' ? (maxBytes[descriptor] as number) : 0), 1);

/** Runs a process through `spawnSync` of `node:child_process`, which sends one signal at most and then waits for ever. */
export function spawnChildProcessSync(request: SyncRequest): SyncOutcome {
	const { file, args, input, timeout, killSignal } = request;
	const options = { ...childProcessOptions(request), input: input[0], maxBuffer: totalBytes(request), killSignal };
	const spawnSync = request.isTool ? unmocked('spawnSync') : childProcess('spawnSync');
	const { error, status, signal, output, pid } = spawnSync(file, args, {
		...options,
		timeout: timeout && Math.ceil(timeout),
	});
	const code = (error as NodeJS.ErrnoException | undefined)?.code;
	// These come from a process that did run. EPIPE only means that it left some input unread.
	const hasRun = code === 'ENOBUFS' || code === 'ETIMEDOUT' || (Boolean(pid) && (code === 'EPIPE' || code === 'EOF'));
	if (error && !hasRun) throw error;
	return {
		status: toStatus(status, signal),
		output: Array.from(output ?? [], (bytes) => (bytes ?? undefined) as Uint8Array | undefined),
		timedOut: code === 'ETIMEDOUT',
	};
}
