// The supervising thread's program is text, because the thread cannot import this library: it may have been bundled
// into anything.

/**
 * Starts a process through `node:child_process`. Like every starter, it is the source of a function that takes
 * `(file, args, options)` and returns `{pid, exited, kill(signal), pipe(descriptor)}`.
 */
export const CHILD_PROCESS_STARTER = `(file, args, options) => {
	const child = require('node:child_process').spawn(file, args, options);
	const streams = (child.stdio ?? []).map((stream) => stream?.on('error', () => {}));
	const exited = new Promise((resolve, reject) => {
		child.on('error', reject).on('exit', (code, signal) => resolve({ code, signal }));
		onUncaught = () => resolve({ signal: '' });
	});
	const kill = (signal) => (process.platform === 'win32' ? child.kill(signal) : process.kill(child.pid, signal));
	return { pid: child.pid, exited, kill, pipe: (descriptor) => nodePipe(streams[descriptor]) };
}`;

/**
 * For each job, runs one process, posts the outcome, and wakes the thread that waits. `onUncaught` is for Deno's
 * `node:child_process`, which throws out of anyone's reach when a process dies of a signal that has no name.
 */
export const SUPERVISOR_SOURCE = `
const { port, state } = require('node:worker_threads').workerData;
const wake = () => { Atomics.store(state, 0, 1); Atomics.notify(state, 0); };
// Bun's child_process reports death by a signal with no name as exit code 0. The process beneath it knows better.
let beneath;
const bunSpawn = globalThis.Bun?.spawn;
if (bunSpawn) Bun.spawn = (...parameters) => (beneath = bunSpawn(...parameters));
let onUncaught;
process.on('uncaughtException', () => onUncaught?.());
port.on('message', (job) => supervise(job)
	.catch(({ name, message, code }) => ({ error: { name, message, code } }))
	.then((reply) => { port.postMessage(reply); wake(); }));
wake();

const ignore = () => {};
const nodePipe = (stream) => ({
	read: (onChunk) => new Promise((resolve) => stream?.on('data', onChunk).on('close', resolve)),
	send: async (bytes) => stream?.end(bytes),
	close: () => stream?.destroy(),
});
const webPipe = (stream, reader = stream.getReader()) => ({
	async read(onChunk) { for (let step; !(step = await reader.read()).done; ) onChunk(step.value); },
	close: () => reader.cancel().catch(ignore),
});

async function supervise({ starter, file, args, options, slots, input, maxBytes, timeout, killSignal, forceKillAfter, drainTimeout, windowsTaskkill }) {
	const child = starters[starter](file, args, options);
	const outcome = {};
	const chunks = [];
	const pipes = [];
	const timers = [];
	const later = (delay, action) => delay === undefined || timers.push(setTimeout(action, Math.min(delay, 2 ** 31 - 1)));
	const send = (signal) => { try { return !outcome.status && child.kill(signal) !== false; } catch { return false; } };
	// Windows has no signals: each one terminates, and is then reported as the cause.
	let cause;
	const terminate = (signal) => {
		const tree = windowsTaskkill && !outcome.status && require('node:child_process')
			.spawnSync(windowsTaskkill, ['/F', '/T', '/PID', String(child.pid)], { env: options.env, stdio: 'ignore', windowsHide: true });
		return (send('SIGKILL') || tree?.status === 0) && Boolean((cause ??= { signal }));
	};
	const kill = process.platform === 'win32' ? terminate : send;
	let isEnding = false;
	let giveUp;
	const givenUp = new Promise((resolve) => { giveUp = resolve; });
	const drain = (delay) => later(delay, () => later(20, () => later(0, giveUp)));
	const end = () => {
		if (isEnding) return;
		isEnding = true;
		if (outcome.status) return drain(0);
		if (kill(killSignal) && process.platform !== 'win32') kill('SIGCONT');
		later(forceKillAfter, () => { outcome.forced = kill('SIGKILL'); });
	};

	const delivered = Promise.allSettled(slots.map((type, descriptor) => {
		if (type !== 'input' && type !== 'output') return;
		const pipe = (pipes[descriptor] = child.pipe(descriptor));
		if (type === 'input') return void pipe.send(new Uint8Array(input[descriptor] ?? 0)).catch(ignore);
		let length = 0;
		chunks[descriptor] = [];
		return pipe.read((chunk) => {
			chunks[descriptor].push(chunk);
			if ((length += chunk.length) <= maxBytes[descriptor]) return;
			end();
			pipe.close();
		});
	}));
	later(timeout, () => { outcome.timedOut = !isEnding; end(); });
	try {
		outcome.status = await child.exited.then((status) => cause ?? status);
		drain(isEnding ? 0 : drainTimeout);
		await Promise.race([delivered, givenUp]);
	} finally {
		timers.forEach(clearTimeout);
		pipes.forEach((pipe) => pipe.close());
	}
	return { ...outcome, output: Array.from(chunks, (each) => each && new Uint8Array(require('node:buffer').Buffer.concat(each)).buffer) };
}`;
