// Runs in a worker while `node:fs` is spied on, and then while it gives the number of a file that is somebody else's.
import { once } from 'node:events';
import fs from 'node:fs';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { answer } from './process.js';

if (isMainThread) {
	answer((await once(new Worker(new URL(import.meta.url)), 'message'))[0]);
} else {
	const { run } = await import('../../dist/index.js');
	const echo = (input) => run('cat', { input }).text();
	await echo('loaded');
	const theirs = fs.openSync(new URL(import.meta.url));
	const real = { openSync: fs.openSync, closeSync: fs.closeSync };
	let calls = 0;
	fs.openSync = () => calls++;
	const outputs = [await echo('spied')];
	// These read as Node's own do, like those above a mock of Node's bindings.
	fs.openSync = new Function('theirs', 'return function openSync(path, flags) { return theirs; }')(theirs);
	fs.closeSync = new Function('return function closeSync(fd) {}')();
	outputs.push(await echo('faked'));
	Object.assign(fs, real);
	parentPort.postMessage({ outputs, calls, isIntact: fs.fstatSync(theirs).isFile() });
}
