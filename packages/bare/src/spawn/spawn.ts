import type { Channel, ExitStatus, ProcessHandle, Slot, Source, SpawnRequest } from '@polyspawn/core';
import { ignore, type Pipe, setImmediate } from '../runtime.ts';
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
	return type === 'channel' ? { source: endingAfterWrites(source), sink: pipeSink(pipe, true) } : { source };
}

/**
 * A child can read a message and exit before Bare says that it was written, and the core takes a write that is pending
 * at the channel's end for lost. So the end waits for the event loop to report those that have gone through.
 */
function endingAfterWrites(source: Source): Source {
	return {
		async read() {
			const chunk = await source.read();
			if (!chunk) await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
			return chunk;
		},
		close: () => source.close(),
	};
}
