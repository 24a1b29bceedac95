import { keyboard, type ProcessHandle, type Source, type SpawnRequest } from '@polyspawn/core';
import { builtin, type Child, codeOf, ignore, promised, type Stream } from '../runtime.ts';
import { terminalMasters } from './own-descriptors.ts';
import { startScript } from './script.ts';
import { PipeSource } from './source.ts';

const NEWLINE = 0x0a;

/** What the shell does before it becomes the program: fibjs's terminals are 0 by 0, and it cannot resize or name them. */
export const prepareTerminal = ({ columns, rows }: NonNullable<SpawnRequest['terminal']>): string =>
	`command -p stty rows ${rows} cols ${columns}; command -p tty`;

/** Our side of a child's terminal. It returns once the terminal is ready, so that no input or resize comes too early. */
export function openTerminal(child: Child): Pick<ProcessHandle, 'stdio' | 'resize'> {
	const master = child.stdout;
	const descriptor = master.fd;
	const device = readDevice(master);
	const childEnd = hold(device);
	child.join(() => childEnd?.close(ignore));
	const output = new PipeSource({ stream: master });
	let isOpen = true;
	const source: Source = {
		read: () =>
			output.read().catch((error) => {
				// That is how a terminal says that nobody has it open any more.
				if (codeOf(error) === 'EIO') return undefined;
				throw error;
			}),
		catchUp: () => output.catchUp(),
		close() {
			if (isOpen) terminalMasters.delete(descriptor);
			isOpen = false;
			return output.close();
		},
	};
	return {
		stdio: [{ sink: keyboard((bytes) => promised((callback) => master.write(bytes, callback))) }, { source }],
		resize(columns, rows) {
			if (isOpen) startScript('exec stty rows "$2" cols "$3" <"$1"', [device, `${rows}`, `${columns}`]).join();
		},
	};
}

/** Opens the child's end until it exits, so that a child that closes its own does not end the output. */
function hold(device: string): Stream | undefined {
	try {
		// Opened for writing only, it cannot become this process's own terminal.
		return device.startsWith('/dev/') ? builtin('fs').openFile(device, 'w') : undefined;
	} catch {
		return undefined; // Most children do well without it.
	}
}

/** The line that `tty` printed. It is read a byte at a time, since what follows is the program's. */
function readDevice(master: Stream): string {
	let line = '';
	try {
		for (let byte = master.read(1)?.[0]; byte !== undefined && byte !== NEWLINE; byte = master.read(1)?.[0]) {
			line += String.fromCharCode(byte);
		}
	} catch {
		// The shell was killed, as its exit will show.
	}
	return line.trim();
}
