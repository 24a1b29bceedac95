import type { NetConnectOpts } from 'node:net';
import {
	builtin,
	bunPeak,
	bunStatus,
	extraDescriptor,
	kill,
	settleSharedOutputs,
	streamChannel,
	stubbedDirectory,
	wholeEnvironment,
} from '@polyspawn/compat';
import type { Channel, ProcessHandle, Sink, Slot, SpawnRequest } from '@polyspawn/core';
import { mendWrites } from './early-sockets.ts';
import { outputSource, readingAhead } from './output.ts';
import { type BunProcess, bun, type FileSink } from './runtime.ts';
import { has } from './version.ts';

/** Something that keeps this process alive until it is told not to. */
interface Unrefable {
	unref(): unknown;
}

/** The options of `Bun.spawn` and `Bun.spawnSync` for a request, all but `stdio`. */
export function bunOptions(request: SpawnRequest): object {
	const { cwd = stubbedDirectory(), argv0, uid, gid, detached, windowsHide, windowsVerbatimArguments } = request;
	// Bun's default is a copy made at start-up, which misses later changes to `process.env`.
	const env = request.env ? wholeEnvironment(request.env) : process.env;
	return { cwd, env, argv0, uid, gid, detached, windowsHide, windowsVerbatimArguments };
}

/** What `Bun.spawn` calls a slot. */
export function toStdio(slot: Slot, descriptor: number): string | number {
	if (slot.type === 'ignore') return 'ignore';
	if (slot.type === 'inherit') return slot.descriptor === descriptor && descriptor < 3 ? 'inherit' : slot.descriptor;
	// Above 2, Bun gives a bare descriptor, and 'socket-fd' leaves the closing of it to us.
	return descriptor < 3 || !has('socketDescriptors') ? 'pipe' : 'socket-fd';
}

/** Starts a process through `Bun.spawn`. */
export function spawn(request: SpawnRequest): ProcessHandle {
	if (has('blockingReset')) settleSharedOutputs(request);
	// Without `lazy`, Bun reads ahead with no limit, and a slow reader would never stall the child. An older
	// Bun does so either way, and with `lazy` it can lose what was written before the exit.
	const child = bun().spawn([request.file, ...request.args], {
		...bunOptions(request),
		stdio: request.stdio.map(toStdio),
		lazy: has('lazyOutput'),
	});
	const held: Unrefable[] = [child];
	return {
		...controlOf(child),
		stdio: request.stdio.map((_, descriptor) => openChannel(child, request.stdio, descriptor, held)),
		unref() {
			for (const each of held) each.unref();
		},
	};
}

const hasExited = ({ exitCode, signalCode }: BunProcess): boolean => exitCode !== null || signalCode !== null;

/** The members of a handle that do not depend on the child's streams. */
export const controlOf = (child: BunProcess, peak = bunPeak()): Omit<ProcessHandle, 'stdio'> => ({
	pid: child.pid,
	// `exited` gives 143 both for SIGTERM and for `exit 143`.
	exited: child.exited.then(() => bunStatus(child, child.resourceUsage(), peak)),
	kill(signal) {
		if (hasExited(child)) return false;
		// `child.kill()` refuses signals that have no name.
		if (process.platform !== 'win32') return kill(child.pid, signal);
		child.kill(signal);
		return true;
	},
});

/** An older Bun closes a child's extra descriptors when it collects the child, whatever has their numbers by then. */
const neverCollected = new Set<BunProcess>();

function openChannel(
	child: BunProcess,
	slots: readonly Slot[],
	descriptor: number,
	held: Unrefable[],
): Channel | undefined {
	const slot = slots[descriptor] as Slot;
	if (slot.type === 'ignore' || slot.type === 'inherit') return undefined;
	if (descriptor === 0) return { sink: inputSink(child) };
	if (descriptor < 3) {
		const source = outputSource(descriptor === 1 ? child.stdout : child.stderr);
		held.push(source);
		return { source: has('keptOutput') ? source : readingAhead(source) };
	}
	if (!has('socketDescriptors')) neverCollected.add(child);
	const fd = extraDescriptor(child.stdio, slots.map(toStdio), descriptor);
	const socket = builtin('node:net').connect({ fd } as unknown as NetConnectOpts);
	held.push(socket);
	if (!has('socketDescriptors') && slot.type !== 'output') mendWrites(socket);
	return streamChannel(socket, slot);
}

function inputSink(child: BunProcess): Sink {
	// Bun builds `stdin` on first use, and closes one that was never used when the child exits.
	// An older Bun leaves that to the garbage collector.
	let stdin: FileSink | undefined = has('lazyInput') ? undefined : child.stdin;
	let hasEnded = false;
	const end = async (): Promise<void> => {
		if (hasEnded) return;
		hasEnded = true;
		if (stdin || !hasExited(child)) await child.stdin.end();
	};
	return {
		write(chunk) {
			// After the exit, Bun accepts any amount and drops it.
			if (hasExited(child)) return Promise.reject(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' }));
			stdin ??= child.stdin;
			// Either call may give a promise, and one that is dropped becomes an unhandled rejection.
			const outcomes = [stdin.write(chunk), stdin.flush()];
			return outcomes.some((each) => each instanceof Promise) ? Promise.all(outcomes).then(() => {}) : undefined;
		},
		end,
		close: () => void end().catch(() => {}),
	};
}
