import { builtin, nodeProbe, streamChannel, TerminalDevice } from '@polyspawn/compat';
import {
	type Channel,
	type ExitStatus,
	keyboard,
	type ProcessHandle,
	type Slot,
	type SpawnRequest,
} from '@polyspawn/core';
import { Child } from '../child/child.ts';
import { launch } from '../launch/launch.ts';
import { resizeTerminal, type Terminal } from '../launch/terminal.ts';
import { SIGKILL } from '../system/constants.ts';
import { InputPipe } from './input-pipe.ts';
import { type OnDone, OutputPipe } from './output-pipe.ts';
import { ON_EVENT_LOOP } from './waiting.ts';

/** Something that keeps this process alive until it is told not to. */
interface Unrefable {
	unref(): unknown;
}

/** Starts a process through `posix_spawn`. */
export function spawn(request: SpawnRequest): ProcessHandle {
	const { pid, wiring } = launch(request);
	let child!: Child;
	const exited = new Promise<ExitStatus>((resolve, reject) => {
		child = new Child(pid, ON_EVENT_LOOP, { exited: resolve, lost: reject });
	});
	const held: Unrefable[] = [child];
	// The end of the last output most often means the exit, and asking then is cheaper than hearing it from the pidfd.
	let outputs = request.stdio.filter(
		({ type }, number) => type === 'output' && wiring.ours[number] !== undefined,
	).length;
	const onDone = (hasEnded: boolean): void => {
		if (!hasEnded) child.watch();
		else if (--outputs === 0) child.expectExit();
	};
	// When a worker is terminated, Node closes only the descriptors that it is watching.
	if (outputs === 0 || nodeProbe.isWorker()) child.watch();
	const stdio: (Channel | undefined)[] = [];
	const handle: ProcessHandle = {
		pid,
		stdio,
		exited,
		kill: (signal) => child.kill(signal),
		unref() {
			for (const each of held) each.unref();
		},
	};
	try {
		for (const [number, slot] of request.stdio.entries())
			stdio.push(openChannel(slot, wiring.take(number), held, onDone));
		const terminal = wiring.takeTerminal();
		return terminal ? onTerminal(handle, terminal) : handle;
	} catch (error) {
		// Another thread has taken the last free descriptor. Nobody will hear of this child, so it must not run on.
		handle.kill(SIGKILL);
		exited.catch(() => {});
		wiring.abandon();
		for (const end of stdio.flatMap((channel) => [channel?.source, channel?.sink])) end?.close();
		throw error;
	}
}

function openChannel(
	slot: Slot,
	descriptor: number | undefined,
	held: Unrefable[],
	onDone: OnDone,
): Channel | undefined {
	if (descriptor === undefined) return undefined;
	const hold = <End extends Unrefable>(end: End): End => {
		held.push(end);
		return end;
	};
	if (slot.type === 'input') return { sink: hold(new InputPipe(descriptor)) };
	if (slot.type === 'channel') return streamChannel(hold(new (builtin('node:net').Socket)({ fd: descriptor })), slot);
	const source = hold(new OutputPipe(descriptor, onDone));
	return { source, handOver: () => source.handOver() };
}

/** No other process has our end, so closing it is enough to hang up. */
function onTerminal({ pid, stdio, exited, kill }: ProcessHandle, { master, path }: Terminal): ProcessHandle {
	const device = new TerminalDevice(master, path);
	const release = (): void => device.release();
	exited.then(release, release);
	const source = { read: () => device.read(), close: () => device.close() };
	return {
		pid,
		stdio: [{ sink: keyboard((bytes) => device.write(bytes)) }, { source }, ...stdio.slice(2)],
		exited,
		kill,
		resize: (columns, rows) => void (device.isOpen && resizeTerminal(master, columns, rows)),
	};
}
