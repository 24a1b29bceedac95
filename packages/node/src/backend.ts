import {
	createHost,
	inheritedFlags,
	isMocked,
	nodeProbe,
	spawnChildProcessSync,
	spawnInTerminal,
	spawnSupervised,
	superviseInProcess,
	superviseInThread,
	terminalObstacle,
	warningIfOld,
} from '@polyspawn/compat';
import type { ProcessBackend, SyncRequest } from '@polyspawn/core';
import { spawn } from './spawn.ts';

/** The oldest Node that is supported. */
const OLDEST = '20';

/** The backend for Node, on `node:child_process`. */
export function createBackend(): ProcessBackend {
	const isWindows = process.platform === 'win32';
	const host = createHost({
		platform: process.platform,
		pid: process.pid,
		scriptRunner: () => ({ file: process.execPath, args: [], flags: inheritedFlags(), isNode: true }),
	});
	const whyNoTerminal = (): string | undefined => terminalObstacle('npm install ');
	const backend: ProcessBackend = {
		name: 'node',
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
				return !nodeProbe.isWorker();
			},
			nodeStreams: true,
			webStreams: true,
			// libuv makes socket pairs.
			realPipes: false,
			// Node reports such a death as exit code 0, and keeps the number to itself.
			unnamedSignals: false,
		},
		explainMissing: (capability) => (capability === 'terminal' ? whyNoTerminal() : undefined),
		host,
		spawn: (request) => (request.terminal ? spawnInTerminal(request, host) : spawn(request)),
		spawnSync: (request) =>
			needsThread(request)
				? spawnSupervised(request, 'node', (job) => superviseInThread(job) ?? superviseInProcess(job))
				: spawnChildProcessSync(request),
	};
	return warningIfOld(backend, process.versions.node, OLDEST);
}

/** A mock of `spawnSync` does not reach another thread, where the real program would run. */
const needsThread = ({ limited, input }: SyncRequest): boolean =>
	(limited || input.slice(3).some(Boolean)) && !isMocked('spawnSync');
