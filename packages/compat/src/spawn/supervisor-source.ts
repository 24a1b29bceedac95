/**
 * The program of the supervising thread. It is text because the thread cannot import this library, which may have
 * been bundled into anything. For each job it runs one process, posts the outcome, and wakes the thread that waits.
 */
export const SUPERVISOR_SOURCE = `
const { spawn } = require('node:child_process');
const { port, state } = require('node:worker_threads').workerData;
const wake = () => { Atomics.store(state, 0, 1); Atomics.notify(state, 0); };
let onUncaught;
process.on('uncaughtException', (error) => onUncaught(error));
port.on('message', (job) => new Promise((resolve, reject) => supervise(job, resolve, reject))
	.catch(({ name, message, code }) => ({ error: { name, message, code } }))
	.then((reply) => { port.postMessage(reply); wake(); }));
wake();

function supervise({ file, args, options, slots, input, maxBytes, timeout, killSignal, forceKillAfter, drainTimeout }, resolve, reject) {
	onUncaught = reject;
	const child = spawn(file, args, options);
	const streams = (child.stdio ?? []).map((stream) => stream?.on('error', () => {}));
	const outcome = { output: [] };
	const timers = [];
	const later = (delay, action) => delay === undefined || timers.push(setTimeout(action, Math.min(delay, 2 ** 31 - 1)));
	// By pid, because Deno's child.kill() sends only the first signal, and misreports the status after it.
	const kill = (signal) => {
		try { return !outcome.status && (process.platform === 'win32' ? child.kill(signal) : process.kill(child.pid, signal)); } catch { return false; }
	};
	let open = 0;
	let isEnding = false;

	const release = () => { timers.forEach(clearTimeout); streams.forEach((stream) => stream?.destroy()); };
	const finish = () => {
		release();
		resolve({ ...outcome, output: Array.from(outcome.output, (chunks) => chunks && new Uint8Array(Buffer.concat(chunks))) });
	};
	// The pause lets what the process itself wrote arrive.
	const drain = (delay) => later(delay, () => later(20, () => setImmediate(finish)));
	const end = () => {
		if (isEnding) return;
		isEnding = true;
		if (outcome.status) return drain(0);
		if (kill(killSignal) && process.platform !== 'win32') kill('SIGCONT');
		later(forceKillAfter, () => { outcome.forced = kill('SIGKILL'); });
	};
	const onExit = (code, signal) => {
		outcome.status = { code, signal };
		if (open === 0) finish();
		else drain(isEnding ? 0 : drainTimeout);
	};
	child.on('error', (error) => { release(); reject(error); }).on('exit', onExit);
	if (child.pid === undefined) return;
	// Deno throws, out of anyone's reach, when the process dies of a signal that has no name.
	onUncaught = () => onExit(null, '');

	slots.forEach((type, descriptor) => {
		const stream = streams[descriptor];
		if (type === 'input') stream.end(input[descriptor]);
		if (type !== 'output') return;
		const chunks = (outcome.output[descriptor] = []);
		let length = 0;
		open++;
		stream.on('close', () => --open === 0 && outcome.status && finish()).on('data', (chunk) => {
			chunks.push(chunk);
			if ((length += chunk.length) <= maxBytes[descriptor]) return;
			end();
			stream.destroy();
		});
	});
	later(timeout, () => { outcome.timedOut = !isEnding; end(); });
}`;
