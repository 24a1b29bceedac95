import { execThroughShell, type Host, type ProcessBackend, type SpawnRequest } from '@polyspawn/core';
import { createHost } from './host/host.ts';
import { bare, isPosix } from './runtime.ts';
import { spawn } from './spawn/spawn.ts';
import { spawnSync } from './supervisor/spawn-sync.ts';

const MISSING: Readonly<Record<string, string>> = {
	terminal: "None of Bare's own modules opens a pseudo-terminal.",
	nodeStreams:
		"Bare's streams are not Node's. To give one as a source or a target, wrap it in a `ReadableStream` or a `WritableStream` of `bare-stream/web`. Outputs are async iterables.",
	webStreams: "Bare's web streams do not keep to the standard. Outputs are async iterables.",
};

/** The backend for Bare, on `bare-subprocess`. */
export function createBackend(): ProcessBackend {
	const host = createHost();
	return {
		name: 'bare',
		capabilities: {
			sync: true,
			extraDescriptors: true,
			sharedDescriptors: true,
			ipc: isPosix,
			terminal: false,
			argv0: isPosix,
			userIds: isPosix,
			detached: true,
			// Bare waits for every child as it ends, which only the main thread of a POSIX system can be kept from.
			unref: isPosix && bare.Thread.isMainThread,
			forwardSignals: isPosix && bare.Thread.isMainThread,
			nodeStreams: false,
			// A `WritableStream` of `bare-stream/web` calls its sink's `close()` as it is constructed.
			webStreams: false,
			// libuv makes socket pairs.
			realPipes: false,
			unnamedSignals: isPosix,
		},
		explainMissing: (capability) => MISSING[capability],
		host,
		spawn: (request) => spawn(withArgv0(request, host)),
		spawnSync: (request) => spawnSync({ ...request, ...withArgv0(request, host) }),
	};
}

/** `bare-subprocess` always gives the child its path as its name. */
const withArgv0 = (request: SpawnRequest, host: Host): SpawnRequest =>
	request.argv0 === undefined ? request : execThroughShell(request, host, {});
