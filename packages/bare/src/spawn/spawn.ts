import type { Channel, ExitStatus, ProcessHandle, Slot, SpawnRequest } from '@polyspawn/core';
import { ignore, type Pipe } from '../runtime.ts';
import { kill, launch } from './launch.ts';
import { PipeSource, pipeSink } from './pipes.ts';

/** `ProcessBackend.spawn`. */
export function spawn(request: SpawnRequest): ProcessHandle {
	let onExit: (status: ExitStatus) => void = ignore;
	const exited = new Promise<ExitStatus>((resolve) => {
		onExit = resolve;
	});
	let hasExited = false;
	const child = launch(request, (status) => {
		hasExited = true;
		onExit(status);
	});
	return {
		pid: child.pid,
		stdio: request.stdio.map((slot, descriptor) => toChannel(slot, child.stdio[descriptor])),
		exited,
		kill: (signal) => !hasExited && kill(child.pid, signal),
		unref: () => child.unref(),
	};
}

function toChannel({ type }: Slot, pipe: Pipe | null | undefined): Channel | undefined {
	if (!pipe) return undefined;
	if (type === 'input') return { sink: pipeSink(pipe) };
	const source = new PipeSource(pipe);
	return type === 'channel' ? { source, sink: pipeSink(pipe, true) } : { source };
}
