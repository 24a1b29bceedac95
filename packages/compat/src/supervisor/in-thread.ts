import type { MessagePort, Worker } from 'node:worker_threads';
import { builtin } from '../load.ts';
import type { Job, Reply, Supervisor } from './job.ts';
import { PROGRAM } from './program.generated.ts';
import { requireRoomForThread } from './room.ts';

/** What the supervising thread is sent. It goes to the worker itself: in Bun 1.2 nothing else reaches that. */
export interface Order {
	readonly job: Job;
	/** For the reply. Each job has its own, since `deno test` fails a test that leaves a port open. */
	readonly port: MessagePort;
}

interface Thread {
	readonly worker: Worker;
	/** Becomes 1 when the supervising thread has something to say. */
	readonly state: Int32Array;
}

const START_MILLISECONDS = 20_000;
let thread: Thread | undefined;

/** Supervises from a second thread. That is started on first use and kept, and never keeps the process alive. */
export const superviseInThread: Supervisor = (job) => {
	thread ??= startThread();
	if (!thread) return undefined;
	const { worker, state } = thread;
	const { MessageChannel, receiveMessageOnPort } = builtin('node:worker_threads');
	const { port1, port2 } = new MessageChannel();
	Atomics.store(state, 0, 0);
	worker.postMessage({ job, port: port2 } satisfies Order, [port2]);
	// The store and the notification are two steps, so a late notification of the last job can wake this one.
	while (Atomics.load(state, 0) === 0) Atomics.wait(state, 0, 0);
	const reply = receiveMessageOnPort(port1)?.message as Reply;
	port1.close();
	return reply;
};

function startThread(): Thread | undefined {
	requireRoomForThread();
	const { Worker } = builtin('node:worker_threads');
	const state = new Int32Array(new SharedArrayBuffer(4));
	// It takes none of the application's flags, so no loader or preloaded module runs in it. Older versions of Bun
	// print a warning when asked to keep its output apart.
	const isolation = { execArgv: [], env: {}, ...(!process.versions.bun && { stdout: true, stderr: true }) };
	let worker: Worker;
	try {
		worker = new Worker(PROGRAM, { eval: true, workerData: { state }, ...isolation });
		worker.on('error', () => {}).unref();
	} catch {
		return undefined; // Node's permission model forbids threads without --allow-worker.
	}
	return Atomics.wait(state, 0, 0, START_MILLISECONDS) === 'timed-out' ? undefined : { worker, state };
}
