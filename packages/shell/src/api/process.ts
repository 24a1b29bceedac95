import type { Channel as Endpoint, ExitStatus, ProcessHandle, Slot, SpawnRequest } from 'polyspawn';
import { runLines } from '../execution/interpreter.ts';
import { awaitJobs } from '../execution/start.ts';
import { runToEnd } from '../execution/subshell.ts';
import { type Channel, NullDevice } from '../io/channel.ts';
import { InheritedInput, InheritedOutput } from '../io/inherited.ts';
import { Pipe } from '../io/pipe.ts';
import { StreamInput } from '../io/stream-input.ts';
import type { Script } from '../parsing/script.ts';
import { SIGTERM } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';

/** A script is no process, but a run needs a pid. No system gives this one out, so signalling it does no harm. */
const NO_PID = 2 ** 31 - 1;

/** A script's descriptors: the shell's end of each, and the core's. */
export function openDescriptors({ stdio, mergeStderr }: SpawnRequest): [Map<number, Channel>, ProcessHandle['stdio']] {
	const channels = new Map<number, Channel>();
	const ends = stdio.map((slot, descriptor) => {
		const [channel, end] = descriptor === 2 && mergeStderr ? [channels.get(1)?.retain()] : open(slot, descriptor);
		if (channel) channels.set(descriptor, channel);
		return end;
	});
	return [channels, ends];
}

function open(slot: Slot, descriptor: number): [Channel?, Endpoint?] {
	if (slot.type === 'inherit') return [new (descriptor === 0 ? InheritedInput : InheritedOutput)(slot.descriptor)];
	if (slot.type === 'output') {
		// With no room in either pipe, stdout and stderr arrive in the order written.
		const pipe = new Pipe(0);
		return [pipe, { source: pipe.source }];
	}
	if (slot.type !== 'input') return descriptor < 3 ? [new NullDevice()] : [];
	const pipe = new Pipe();
	const end = (): void => void (pipe.holders > 0 && pipe.release());
	return [new StreamInput(pipe.source), { sink: { write: (chunk) => pipe.write(chunk), end, close: end } }];
}

/** Runs a script as the core expects a process to run. `onEnd` is called just before its exit is reported. */
export function startScript(
	shell: Shell,
	script: Script,
	stdio: ProcessHandle['stdio'],
	onEnd?: () => void,
): ProcessHandle {
	const { task, runtime } = shell;
	const run = async (): Promise<ExitStatus> => {
		// Nothing runs until the caller has its subprocess.
		await undefined;
		const status = await runToEnd(shell, () => runLines(shell, script, true));
		const { endedBy } = task;
		// A script that stops at a failure would otherwise wait for ever on the server that it started.
		if (status !== 0 && endedBy === undefined && shell.options.has('errexit')) task.signalAll(SIGTERM);
		await awaitJobs(runtime, false);
		return endedBy === undefined ? { code: status } : { signal: endedBy };
	};
	const kill = (signal: number): boolean => {
		if (signal !== 0) task.signalAll(signal);
		return true;
	};
	return { pid: NO_PID, stdio, exited: run().finally(onEnd), kill };
}
