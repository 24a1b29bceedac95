import type { Channel, ExitStatus, ProcessHandle, SpawnRequest } from '@polyspawn/core';
import { Child } from './child/child.ts';
import { launch } from './launch/launch.ts';
import { resizeTerminal } from './launch/terminal.ts';
import type { Ends, Wiring } from './launch/wiring.ts';
import { EVENT_LOOP } from './loop/event-loop.ts';
import { inputChannel, outputChannel, socketChannel, terminalChannels } from './pipes/channels.ts';

/** Starts a process through `posix_spawn`. */
export function spawn(request: SpawnRequest): ProcessHandle {
	const { pid, wiring } = launch(request, EVENT_LOOP);
	let child: Child;
	const exited = new Promise<ExitStatus>((resolve, reject) => {
		child = new Child(pid, EVENT_LOOP, { exited: resolve, lost: reject });
	});
	const control = {
		pid,
		exited,
		kill: (signal: number) => child.kill(signal),
		unref() {
			for (const each of [child, ...wiring.ends]) each.unref();
		},
	};
	return wiring.terminal ? onTerminal(control, wiring) : { ...control, stdio: wiring.ours.map(toChannel) };
}

function toChannel({ read, write }: Ends): Channel | undefined {
	if (read && write) return socketChannel(read, write);
	return read ? outputChannel(read) : write && inputChannel(write);
}

function onTerminal(control: Omit<ProcessHandle, 'stdio'>, { ours, terminal }: Wiring): ProcessHandle {
	const { read, write } = ours[0] as Required<Ends>;
	const release = (): void => {
		// A full terminal that nobody has open would be reported as ready for ever, and take nothing.
		write.close();
		terminal?.release();
	};
	control.exited.then(release, release);
	return {
		...control,
		stdio: [...terminalChannels(read, write), ...ours.slice(2).map(toChannel)],
		resize: (columns, rows) => void (read.isOpen && resizeTerminal(read.descriptor, columns, rows)),
	};
}
