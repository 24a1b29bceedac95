import { type SyncOutcome, type SyncRequest, UnsupportedError } from '@polyspawn/core';
import { childProcessOptions } from '../spawn/child-process.ts';
import { wholeEnvironment } from '../spawn/environment.ts';
import type { Job, Supervisor } from './job.ts';

/** A runtime's own way to start a process, in place of `node:child_process`. */
export type NativeStart = Pick<Job, 'starter' | 'options' | 'leaksFiles'>;

/**
 * Runs a process under a supervisor while this thread is blocked. No runtime's own synchronous call can follow a signal
 * with SIGKILL, bound its wait for a descendant, or feed an extra descriptor; an event loop can.
 */
export function spawnSupervised(
	request: SyncRequest,
	runtime: string,
	supervise: Supervisor,
	native?: NativeStart,
): SyncOutcome {
	const { file, args, stdio, maxBytes, timeout, killSignal, forceKillAfter, drainTimeout, windowsTaskkill } = request;
	// The supervisor has an environment of its own, so it is given this one's.
	const start = native ?? {
		starter: 'childProcess',
		options: { ...childProcessOptions(request), env: { ...wholeEnvironment(request.env) } },
	};
	const limits = { stdio, maxBytes, timeout, killSignal, forceKillAfter, drainTimeout };
	const input = request.input.map((bytes) => bytes && new Uint8Array(bytes).buffer);
	const reply = supervise({ ...start, ...limits, file, args, input, windowsTaskkill, survey: request.survey });
	if (!reply) {
		const detail = 'With these options it needs a worker thread, and none could be started.';
		throw new UnsupportedError('runSync', runtime, detail);
	}
	if ('error' in reply) throw Object.assign(new Error(reply.error.message), reply.error);
	return { ...reply, output: reply.output.map((buffer) => buffer && new Uint8Array(buffer)) };
}
