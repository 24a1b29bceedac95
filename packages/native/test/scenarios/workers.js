// Terminates workers while their children are writing, exiting and waiting.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { answer, countDescriptors } from './process.js';

async function cycle() {
	const worker = new Worker(new URL(import.meta.url));
	const [name] = await once(worker, 'message');
	await worker.terminate();
	return name;
}

if (isMainThread) {
	const backend = await cycle();
	const before = countDescriptors();
	for (let round = 0; round < 3; round++) await cycle();
	answer({ backend, leaked: countDescriptors() - before });
} else {
	const { backend, run } = await import('../../dist/index.js');
	run('yes', { buffer: false });
	run('yes', { buffer: false }).pipe('cat', { stdout: 'ignore' });
	run('cat', { ipc: true });
	await run('true');
	parentPort.postMessage(backend.name);
	for (;;) await run('true');
}
