import type { Channel, Host, ProcessHandle, Slot, SpawnRequest } from '@polyspawn/core';
import { kill, toStatus } from './control.ts';
import { launch } from './launch.ts';
import { type Pipe, sinkOf } from './pipe.ts';
import { gatedChannel } from './shared-pipe.ts';
import { PipeSource } from './source.ts';
import { openTerminal } from './terminal.ts';

/** Starts a process. */
export function spawn(request: SpawnRequest, host: Host): ProcessHandle {
	const { child, pipes, isGated, onExit } = launch(request, host);
	const channel = (slot: Slot, descriptor: number): Channel | undefined =>
		isGated && descriptor === 1 ? gatedChannel(pipes[1] as Pipe) : openChannel(pipes[descriptor], slot);
	return {
		pid: child.pid,
		exited: new Promise((resolve) => onExit((result) => resolve(toStatus(result)))),
		kill: (signal) => kill(child, signal),
		...(request.terminal ? openTerminal(child) : { stdio: request.stdio.map(channel) }),
	};
}

function openChannel(pipe: Pipe | undefined, { type }: Slot): Channel | undefined {
	if (!pipe) return undefined;
	if (type === 'input') return { sink: sinkOf(pipe) };
	// A channel is a plain socket here: fibjs's own 'ipc' would parse the lines, and skip the bad ones.
	return { source: new PipeSource(pipe), ...(type === 'channel' && { sink: sinkOf(pipe) }) };
}
