import type { Channel, ExitStatus, ProcessHandle, Sink, Slot } from 'polyspawn';
import { signalName } from '../core.ts';
import { OutputPipe } from './pipe.ts';
import type { Script } from './script.ts';
import { takeTurn } from './turns.ts';

/** Above the highest pid of Linux, macOS and the BSDs, and odd, which no pid of Windows is. */
let lastPid = 2 ** 30 + 1;

/** Acts a script out, as a process would: it writes its output, runs for its delay, and ends. */
export function startFake(script: Script): ProcessHandle {
	const { request, inbox, host } = script;
	const pipes = request.stdio.map(({ type }) =>
		type === 'output' || type === 'channel' ? new OutputPipe() : undefined,
	);
	let timer: ReturnType<typeof setTimeout> | undefined;
	let state: 'waiting' | 'running' | 'ended' = 'waiting';
	let isReferenced = true;
	let writing: Promise<void> | undefined;
	let settle: (status: ExitStatus) => void;
	let fail: (error: unknown) => void;
	const exited = new Promise<ExitStatus>((resolve, reject) => {
		settle = resolve;
		fail = reject;
	});

	const end = (status: ExitStatus) => {
		state = 'ended';
		clearTimeout(timer);
		for (const pipe of pipes) pipe?.end();
		settle(status);
	};
	const push = async () => {
		try {
			for (const [descriptor, bytes] of await script.prepare()) pipes[descriptor]?.push(bytes);
		} catch (error) {
			fail(error);
			end({ code: 1 });
		}
	};
	const write = async () => {
		if (state === 'running') writing ??= push();
		await writing;
	};
	const finish = () => write().then(() => end(script.status));
	/** Says whether there is a delay. It is on the caller's timers, fake or not. */
	const startDelay = (): boolean => {
		const { delay = 0 } = script.reply;
		if (state === 'running' && delay > 0 && delay < 2 ** 31) timer = setTimeout(finish, delay);
		if (!isReferenced) timer?.unref?.();
		return delay > 0;
	};
	const start = () => {
		if (state !== 'waiting') return;
		state = 'running';
		if (script.isComputed) takeTurn(() => write().then(() => startDelay() || end(script.status)));
		else takeTurn(startDelay() ? write : finish);
	};

	const toChannel = ({ type }: Slot, descriptor: number): Channel | undefined => {
		if (type === 'channel') return { source: pipes[descriptor], sink: sinkInto(inbox.channel) };
		if (type === 'input') return { sink: descriptor === 0 ? sinkInto(inbox.input, start) : sinkInto([]) };
		return type === 'output' ? { source: pipes[descriptor] } : undefined;
	};
	if (!script.reply.waitForInput || request.stdio[0]?.type !== 'input') start();

	lastPid += 2;
	return {
		pid: lastPid,
		stdio: request.stdio.map(toChannel),
		exited,
		kill(number) {
			if (number === 0 || state === 'ended') return state !== 'ended';
			const signal = signalName(number, host.platform);
			inbox.signals.push(signal);
			const status = script.statusAfter(signal);
			if (status) end(status);
			return true;
		},
		unref() {
			isReferenced = false;
			timer?.unref?.();
		},
		...(request.terminal && { resize() {} }),
	};
}

function sinkInto(chunks: Uint8Array[], onEnd = () => {}): Sink {
	return { write: (chunk) => void chunks.push(Uint8Array.from(chunk)), end: onEnd, close: onEnd };
}
