// Terminates a worker in the middle of a call: with the pipes open and the child not started, or while `runSync` waits.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { answer, countDescriptors } from './process.js';

async function cycle() {
	const worker = new Worker(new URL(import.meta.url), { workerData: process.argv[2] });
	const signalled = once(process, 'SIGUSR2');
	await Promise.race([once(worker, 'message'), signalled]);
	await worker.terminate();
}

if (isMainThread) {
	await cycle();
	const before = countDescriptors();
	await cycle();
	answer({ leaked: countDescriptors() - before });
} else {
	const { run, runSync } = await import('../../dist/index.js');
	// The first write is larger than the pipe, so the signal comes only once the worker is reading.
	if (workerData === 'waiting')
		runSync('sh', ['-c', 'head -c 300000 /dev/zero; kill -USR2 $PPID; while echo; do sleep 0.05; done']);
	// Here the child has been reaped, and a descendant holds its outputs without writing. That ends with this process.
	const holder = 'while kill -0 $$; do sleep 0.02; done; kill -USR2 $PPID; while kill -0 $PPID; do sleep 0.1; done';
	if (workerData === 'draining') runSync('sh', ['-c', `(${holder}) 2>/dev/null &`]);
	await run('true');
	// The environment is read between the opening of the pipes and the start.
	const idle = countDescriptors();
	process.env = {
		...process.env,
		get STALL() {
			if (countDescriptors() < idle + 4) return '';
			parentPort.postMessage('stalled');
			return Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0);
		},
	};
	await run('true', { input: 'unread' });
}
