import { createHost, inheritedFlags } from '@polyspawn/compat';
import type { ProcessBackend } from '@polyspawn/core';
import { probe } from './probe.ts';
import { spawn } from './spawn.ts';
import { spawnSync } from './spawn-sync.ts';
import { spawnInTerminal } from './terminal.ts';

/** The backend for Bun, on `Bun.spawn` and `Bun.spawnSync`. */
export function createBackend(): ProcessBackend {
	const isWindows = process.platform === 'win32';
	return {
		name: 'bun',
		capabilities: {
			sync: true,
			extraDescriptors: true,
			sharedDescriptors: true,
			ipc: true,
			terminal: !isWindows,
			argv0: true,
			userIds: !isWindows,
			detached: true,
			unref: true,
			// Signals only reach the main thread.
			get forwardSignals() {
				return !probe.isWorker();
			},
			nodeStreams: true,
			webStreams: true,
			// Bun makes socket pairs.
			realPipes: false,
			unnamedSignals: !isWindows,
		},
		host: createHost(
			{
				platform: process.platform,
				pid: process.pid,
				scriptRunner: () => ({ file: process.execPath, args: [], flags: inheritedFlags(), isNode: false }),
			},
			{ probe },
		),
		spawn: (request) => (request.terminal ? spawnInTerminal(request) : spawn(request)),
		spawnSync,
	};
}
