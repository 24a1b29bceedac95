// Terminates workers while their children are writing, exiting and waiting, and with "starting" also as they start.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { answer, countDescriptors } from './process.js';

async function cycle() {
	const worker = new Worker(new URL(import.meta.url), { workerData: process.argv[2] });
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
	const exiting = run('true');
	parentPort.postMessage(backend.name);
	await exiting;
	while (workerData === 'starting') await run('true');
}
