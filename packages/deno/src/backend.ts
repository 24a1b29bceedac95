import { spawnInTerminal } from '@polyspawn/compat';
import type { ProcessBackend } from '@polyspawn/core';
import { createDenoHost } from './host.ts';
import { explainingDenials } from './permissions.ts';
import { probe } from './probe.ts';
import { spawn } from './spawn.ts';
import { spawnSync } from './spawn-sync.ts';
import { asCallerSees } from './surroundings.ts';
import { whyNoTerminal } from './terminal.ts';

/** The backend for Deno, on `Deno.Command`. A plain run needs only `--allow-run`. */
export function createBackend(): ProcessBackend {
	const host = createDenoHost();
	const isWindows = host.platform === 'win32';
	return {
		name: 'deno',
		capabilities: {
			sync: true,
			extraDescriptors: true,
			sharedDescriptors: true,
			ipc: true,
			get terminal() {
				return !whyNoTerminal();
			},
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
			realPipes: !isWindows,
			unnamedSignals: !isWindows,
		},
		explainMissing: (capability) => (capability === 'terminal' ? whyNoTerminal() : undefined),
		host,
		spawn: explainingDenials((request) =>
			request.terminal ? spawnInTerminal(request, host) : spawn(asCallerSees(request), host),
		),
		spawnSync: explainingDenials((request) => spawnSync(asCallerSees(request))),
		// Above 2, Deno silently leaves out a descriptor that `node:fs` did not open.
		canShare: (descriptor, slot) => slot < 3 || descriptor > 2,
	};
}
