import type { ProcessBackend } from '@polyspawn/core';
import { createHost } from './host/host.ts';
import { spawn } from './spawn/spawn.ts';
import { spawnSync } from './spawn/spawn-sync.ts';

/** The backend for fibjs, on its own `spawn`. */
export function createBackend(): ProcessBackend {
	const host = createHost();
	// All that fibjs cannot do by itself is done by a POSIX shell, which then becomes the program.
	const isPosix = host.platform !== 'win32';
	return {
		name: 'fibjs',
		capabilities: {
			sync: true,
			extraDescriptors: isPosix,
			sharedDescriptors: isPosix,
			ipc: isPosix,
			terminal: isPosix,
			argv0: isPosix,
			userIds: isPosix,
			detached: true,
			// A running child always keeps it alive.
			unref: false,
			// SIGHUP kills it whatever listens, and so does a second signal that comes soon after the first.
			forwardSignals: false,
			// Its `stream` module is an early port, with no `destroy` protocol or async iteration to build on.
			nodeStreams: false,
			// It has none.
			webStreams: false,
			// It makes socket pairs.
			realPipes: false,
			unnamedSignals: isPosix,
		},
		host,
		spawn: (request) => spawn(request, host),
		spawnSync: (request) => spawnSync(request, host),
	};
}
