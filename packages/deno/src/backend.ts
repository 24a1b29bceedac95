import { spawnInTerminal, warningIfOld } from '@polyspawn/compat';
import type { Capabilities, ProcessBackend } from '@polyspawn/core';
import { withErrorCodes } from './error-codes.ts';
import { createDenoHost } from './host.ts';
import { explainingDenials, isGranted } from './permissions.ts';
import { probe } from './probe.ts';
import { deno } from './runtime.ts';
import { spawn } from './spawn.ts';
import { spawnSync } from './spawn-sync.ts';
import { asCallerSees, inAnyDirectory } from './surroundings.ts';
import { whyNoTerminal } from './terminal.ts';
import { has, OLDEST, SINCE } from './version.ts';

const REMEDIES: Partial<Record<keyof Capabilities, string>> = {
	argv0: `It takes Deno ${SINCE.argv0}.`,
	detached: `It takes Deno ${SINCE.detached}, or --allow-env and --allow-read.`,
	ipc: 'On Windows its channel is not the one that other runtimes use. Use `ipc: "stdio"`.',
};

function canShare(descriptor: number, slot: number): boolean {
	if (!has('sharing')) return slot < 3 && (descriptor === slot || descriptor > 2);
	// Above 2, Deno silently leaves out a descriptor that `node:fs` did not open.
	return slot < 3 || descriptor > 2;
}

/** The backend for Deno, on `Deno.Command`. A plain run needs only `--allow-run`. */
export function createBackend(): ProcessBackend {
	const host = createDenoHost();
	const isWindows = host.platform === 'win32';
	const backend: ProcessBackend = {
		name: 'deno',
		capabilities: {
			sync: true,
			extraDescriptors: true,
			sharedDescriptors: true,
			ipc: !isWindows,
			get terminal() {
				return !whyNoTerminal();
			},
			argv0: has('argv0'),
			userIds: !isWindows,
			get detached() {
				// `node:child_process` stands in, and reads the whole environment and Deno's own path.
				return has('detached') || (isGranted('env') && isGranted('read'));
			},
			unref: true,
			// Signals only reach the main thread.
			get forwardSignals() {
				return !probe.isWorker();
			},
			nodeStreams: true,
			webStreams: true,
			realPipes: !isWindows,
			unnamedSignals: !isWindows,
			killsWithWorker: !has('sparing'),
		},
		explainMissing: (capability) => (capability === 'terminal' ? whyNoTerminal() : REMEDIES[capability]),
		host,
		spawn: explainingDenials((request) =>
			request.terminal
				? spawnInTerminal(request, host)
				: inAnyDirectory(
						asCallerSees(request),
						withErrorCodes((each) => spawn(each, host)),
					),
		),
		spawnSync: explainingDenials((request) => inAnyDirectory(asCallerSees(request), withErrorCodes(spawnSync))),
		canShare,
	};
	return warningIfOld(backend, deno().version.deno, OLDEST);
}
