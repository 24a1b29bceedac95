import type { MessagePort } from 'node:worker_threads';
import type { SyncOutcome, SyncRequest } from '@polyspawn/core';
import { builtin } from '../load.ts';
import { childProcessOptions, toStatus } from './child-process.ts';
import { spawnChildProcessSync } from './child-process-sync.ts';
import { wholeEnvironment } from './environment.ts';
import { CHILD_PROCESS_STARTER, SUPERVISOR_SOURCE } from './supervisor-source.ts';

interface Supervisor {
	readonly port: MessagePort;
	/** Becomes 1 when the thread has something to say. */
	readonly state: Int32Array;
}

type Reply =
	| { readonly error: { readonly message: string } }
	| (Omit<SyncOutcome, 'status' | 'output'> & {
			readonly output: readonly (ArrayBuffer | undefined)[];
			readonly status: { readonly code?: number | null; readonly signal?: string | number | null };
	  });

/** A runtime's own way to start a process in the supervising thread. */
export interface NativeStart {
	/** A starter, in the form of `CHILD_PROCESS_STARTER`. It is the same on every call. */
	readonly starter: string;
	/** What the starter is given, or `undefined` for a request that takes `node:child_process`. */
	readonly options: object | undefined;
}

const START_MILLISECONDS = 20_000;
let supervisor: Supervisor | undefined;

function startSupervisor(nativeStarter: string): Supervisor | undefined {
	const source = `const starters = { childProcess: ${CHILD_PROCESS_STARTER}, native: ${nativeStarter} };${SUPERVISOR_SOURCE}`;
	const { MessageChannel, Worker } = builtin('node:worker_threads');
	const { port1, port2 } = new MessageChannel();
	const state = new Int32Array(new SharedArrayBuffer(4));
	try {
		// It takes none of the application's flags, so no loader or preloaded module runs in it.
		const isolation = { execArgv: [], env: {}, stdout: true, stderr: true };
		const worker = new Worker(source, {
			eval: true,
			workerData: { port: port2, state },
			transferList: [port2],
			...isolation,
		});
		worker.on('error', () => {}).unref();
	} catch {
		return undefined; // Node's permission model forbids threads without --allow-worker.
	}
	return Atomics.wait(state, 0, 0, START_MILLISECONDS) === 'timed-out' ? undefined : { port: port1, state };
}

/**
 * Runs a process from a second thread while this one is blocked. No runtime's own synchronous call can follow a
 * signal with SIGKILL, bound its wait for a descendant, or feed an extra descriptor; an event loop can.
 * The thread is started on first use and kept, and never keeps the process alive.
 */
export function spawnSupervised(request: SyncRequest, native?: NativeStart): SyncOutcome {
	const { file, args, stdio, input, maxBytes, timeout, killSignal, forceKillAfter, drainTimeout } = request;
	const starter = native?.options ? 'native' : 'childProcess';
	// The thread has an environment of its own, so it is given this one's.
	const options = native?.options ?? { ...childProcessOptions(request), env: { ...wholeEnvironment(request.env) } };
	supervisor ??= startSupervisor(native?.starter ?? 'undefined');
	if (!supervisor) {
		if (input.slice(3).some(Boolean))
			throw new Error('Input on descriptors 3 and up needs a worker thread, and none could be started.');
		return spawnChildProcessSync(request);
	}

	const { port, state } = supervisor;
	const slots = stdio.map(({ type }) => type);
	Atomics.store(state, 0, 0);
	const limits = {
		maxBytes,
		timeout,
		killSignal,
		forceKillAfter,
		drainTimeout,
		windowsTaskkill: request.windowsTaskkill,
	};
	// Bytes cross as bare buffers, both ways: Deno visits each element of a typed array, which takes seconds for 10 MB.
	const buffers = input.map((bytes) => bytes && new Uint8Array(bytes).buffer);
	port.postMessage({ starter, file, args, options, slots, input: buffers, ...limits });
	// The store and the notification are two steps, so a late notification of the last job can wake this one.
	while (Atomics.load(state, 0) === 0) Atomics.wait(state, 0, 0);
	const reply = builtin('node:worker_threads').receiveMessageOnPort(port)?.message as Reply;
	if ('error' in reply) throw Object.assign(new Error(reply.error.message), reply.error);
	const output = reply.output.map((buffer) => buffer && new Uint8Array(buffer));
	return { ...reply, output, status: toStatus(reply.status.code, reply.status.signal) };
}
