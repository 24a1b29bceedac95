// The supervisor's program. The build turns this folder into the text of `program.generated.ts`, because a thread
// cannot import this library: it may have been bundled into anything.
import type { Order } from '../in-thread.ts';
import { load } from './load.ts';
import { perform } from './perform.ts';

const { parentPort, workerData } = load<typeof import('node:worker_threads')>('node:worker_threads');

function serveThread(state: Int32Array): void {
	const wake = (): void => {
		Atomics.store(state, 0, 1);
		Atomics.notify(state, 0);
	};
	parentPort?.on('message', async ({ job, port }: Order) => {
		port.postMessage(await perform(job));
		wake();
	});
	wake();
}

async function serveProcess(): Promise<void> {
	const { serialize, deserialize } = load<typeof import('node:v8')>('node:v8');
	const chunks: Buffer[] = [];
	for await (const chunk of process.stdin) chunks.push(chunk);
	process.stdout.write(serialize(await perform(deserialize(Buffer.concat(chunks)))));
}

if (workerData) serveThread(workerData.state);
else serveProcess();
