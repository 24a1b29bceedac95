import { createHost, inheritedFlags, warningIfOld } from '@polyspawn/compat';
import type { ProcessBackend } from '@polyspawn/core';
import { withoutEarlyFaults } from './early-faults.ts';
import { bunParentPort } from './parent-port.ts';
import { probe } from './probe.ts';
import { spawn } from './spawn.ts';
import { spawnSync } from './spawn-sync.ts';
import { spawnInTerminal } from './terminal.ts';
import { has, OLDEST, SINCE, version } from './version.ts';

/** The backend for Bun, on `Bun.spawn` and `Bun.spawnSync`. */
export function createBackend(): ProcessBackend {
	const isWindows = process.platform === 'win32';
	const host = createHost(
		{
			platform: process.platform,
			pid: process.pid,
			scriptRunner: () => ({ file: process.execPath, args: [], flags: inheritedFlags(), isNode: false }),
		},
		{ probe },
	);
	const backend: ProcessBackend = {
		name: 'bun',
		capabilities: {
			sync: true,
			extraDescriptors: true,
			sharedDescriptors: true,
			ipc: true,
			terminal: !isWindows && has('terminal'),
			argv0: has('argv0'),
			userIds: !isWindows && has('userIds'),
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
			readsAhead: !has('lazyOutput'),
			usage: typeof process.resourceUsage === 'function',
		},
		explainMissing: (capability) =>
			!isWindows && capability in SINCE ? `It takes Bun ${SINCE[capability as keyof typeof SINCE]}.` : undefined,
		host: { ...host, parentPort: bunParentPort },
		spawn: withoutEarlyFaults((request) => (request.terminal ? spawnInTerminal(request) : spawn(request))),
		spawnSync: withoutEarlyFaults(spawnSync),
		canShare: (descriptor, slot) => has('sharing') || descriptor >= slot,
	};
	return warningIfOld(backend, version(), OLDEST);
}
