import type {
	Channel,
	ExitStatus,
	Host,
	ProcessHandle,
	Sink,
	Slot,
	SpawnRequest,
	SyncOutcome,
	SyncRequest,
} from 'polyspawn';
import { concatenate, signalName } from '../core.ts';
import type { Recording } from './call.ts';
import type { FakeOutput, FakeReply } from './expectation.ts';
import { OutputPipe } from './pipe.ts';
import { takeTurn } from './turns.ts';

const HARMLESS_SIGNALS = /^SIG(?:CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/;
/** Above the highest pid of Linux, macOS and the BSDs, and odd, which no pid of Windows is. */
let lastPid = 2 ** 30 + 1;

/** One fake run. */
export interface Script {
	readonly reply: FakeReply;
	readonly recording: Recording;
	readonly host: Host;
}

/** Acts a reply out, as a process would. */
export function startFake(request: SpawnRequest, script: Script): ProcessHandle {
	const { reply, recording, host } = script;
	const pipes = request.stdio.map(({ type }) =>
		type === 'output' || type === 'channel' ? new OutputPipe() : undefined,
	);
	let timer: ReturnType<typeof setTimeout> | undefined;
	let state: 'waiting' | 'started' | 'written' | 'ended' = 'waiting';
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
	const write = () => {
		if (state !== 'started') return;
		state = 'written';
		try {
			for (const [descriptor, bytes] of writesOf(request, script)) pipes[descriptor]?.push(bytes);
		} catch (error) {
			fail(error);
			end({ code: 1 });
		}
	};
	const finish = () => {
		write();
		if (state !== 'ended') end(statusOf(reply));
	};
	const start = () => {
		if (state !== 'waiting') return;
		state = 'started';
		const { delay = 0 } = reply;
		takeTurn(delay === 0 ? finish : write);
		if (delay > 0 && delay < 2 ** 31) timer = setTimeout(finish, delay);
	};

	const toChannel = ({ type }: Slot, descriptor: number): Channel | undefined => {
		if (type === 'channel') return { source: pipes[descriptor], sink: sinkInto(recording.channel) };
		if (type === 'input') return { sink: descriptor === 0 ? sinkInto(recording.input, start) : sinkInto([]) };
		return type === 'output' ? { source: pipes[descriptor] } : undefined;
	};
	if (!reply.waitForInput || request.stdio[0]?.type !== 'input') start();

	lastPid += 2;
	return {
		pid: lastPid,
		stdio: request.stdio.map(toChannel),
		exited,
		kill(number) {
			if (number === 0 || state === 'ended') return state !== 'ended';
			const signal = signalName(number, host.platform);
			recording.signals.push(signal);
			if (isFatal(signal, reply)) end({ signal });
			return true;
		},
		...(request.terminal && { resize() {} }),
	};
}

/** Works out how a reply would end, without taking the time that it would. */
export function runFakeSync(request: SyncRequest, script: Script): SyncOutcome {
	const { reply, recording, host } = script;
	if (request.input[0]) recording.input.push(request.input[0]);
	const writes = writesOf(request, script);
	const output = request.stdio.map(({ type }, descriptor) =>
		type === 'output' ? concatenate(writes.flatMap(([to, bytes]) => (to === descriptor ? [bytes] : []))) : undefined,
	);

	const { delay = 0 } = reply;
	const overflows = output.some((bytes, index) => bytes && bytes.length > (request.maxBytes[index] as number));
	const stoppedAt = overflows ? 0 : (request.timeout ?? Number.POSITIVE_INFINITY);
	const timedOut = !overflows && delay > stoppedAt;
	if (delay > stoppedAt) {
		const signal = signalName(request.killSignal, host.platform);
		recording.signals.push(signal);
		if (isFatal(signal, reply)) return { status: { signal }, output, timedOut };
		if (delay > stoppedAt + (request.forceKillAfter ?? Number.POSITIVE_INFINITY)) {
			recording.signals.push('SIGKILL');
			return { status: { signal: 'SIGKILL' }, output, timedOut, forced: true };
		}
	}
	if (delay === Number.POSITIVE_INFINITY) throw new Error('This fake command never ends, and nothing would end it.');
	return { status: statusOf(reply), output, timedOut };
}

/** What the process writes, in order, with the descriptor that each goes to. */
function writesOf(request: SpawnRequest, { reply, recording, host }: Script): [number, Uint8Array][] {
	const toBytes = (output: FakeOutput = ''): Uint8Array => {
		if (typeof output === 'function') return toBytes(output(recording.call));
		return typeof output === 'string' ? host.encode(output) : Uint8Array.from(output);
	};
	const lines = (reply.messages ?? []).map((message) => `${JSON.stringify(message)}\n`);
	return [
		[1, toBytes(reply.stdout)],
		[request.terminal || request.mergeStderr ? 1 : 2, toBytes(reply.stderr)],
		[request.stdio.findIndex(({ type }) => type === 'channel'), toBytes(lines.join(''))],
	];
}

function sinkInto(chunks: Uint8Array[], onEnd = () => {}): Sink {
	return { write: (chunk) => void chunks.push(Uint8Array.from(chunk)), end: onEnd, close: onEnd };
}

function isFatal(signal: string, { ignoreSignals = [] }: FakeReply): boolean {
	return signal === 'SIGKILL' || !(HARMLESS_SIGNALS.test(signal) || ignoreSignals.includes(signal));
}

function statusOf({ signal, exitCode = 0 }: FakeReply): ExitStatus {
	return signal === undefined ? { code: exitCode } : { signal };
}
