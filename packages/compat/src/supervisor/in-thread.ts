import type { MessagePort, Worker } from 'node:worker_threads';
import { builtin } from '../load.ts';
import type { Reply, Supervisor } from './job.ts';
import { PROGRAM } from './program.generated.ts';

/** The line back from the supervising thread. Jobs go to the worker itself: in Bun 1.2 nothing else reaches it. */
export interface ThreadLink {
	readonly port: MessagePort;
	/** Becomes 1 when the supervising thread has something to say. */
	readonly state: Int32Array;
}

const START_MILLISECONDS = 20_000;
let link: (ThreadLink & { readonly worker: Worker }) | undefined;

/** Supervises from a second thread. That is started on first use and kept, and never keeps the process alive. */
export const superviseInThread: Supervisor = (job) => {
	link ??= startThread();
	if (!link) return undefined;
	const { worker, port, state } = link;
	Atomics.store(state, 0, 0);
	worker.postMessage(job);
	// The store and the notification are two steps, so a late notification of the last job can wake this one.
	while (Atomics.load(state, 0) === 0) Atomics.wait(state, 0, 0);
	return builtin('node:worker_threads').receiveMessageOnPort(port)?.message as Reply;
};

function startThread(): typeof link {
	const { MessageChannel, Worker } = builtin('node:worker_threads');
	const { port1, port2 } = new MessageChannel();
	const state = new Int32Array(new SharedArrayBuffer(4));
	const workerData: ThreadLink = { port: port2, state };
	// It takes none of the application's flags, so no loader or preloaded module runs in it. Older versions of Bun
	// print a warning when asked to keep its output apart.
	const isolation = { execArgv: [], env: {}, ...(!process.versions.bun && { stdout: true, stderr: true }) };
	let worker: Worker;
	try {
		worker = new Worker(PROGRAM, { eval: true, workerData, transferList: [port2], ...isolation });
		worker.on('error', () => {}).unref();
	} catch {
		return undefined; // Node's permission model forbids threads without --allow-worker.
	}
	return Atomics.wait(state, 0, 0, START_MILLISECONDS) === 'timed-out' ? undefined : { worker, port: port1, state };
}
