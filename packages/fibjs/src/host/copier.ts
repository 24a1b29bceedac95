import type { Host, Location, Sink, Slot, Source, SpawnRequest, SyncOutcome } from '@polyspawn/core';
import { systemError } from '../runtime.ts';
import { SIGKILL } from '../spawn/control.ts';
import { spawn } from '../spawn/spawn.ts';
import { spawnSync } from '../spawn/spawn-sync.ts';

// `cat` reads and writes what fibjs cannot: a descriptor given by its number, a named pipe or a device.

function copier(location: Location, direction: 'from' | 'to'): SpawnRequest {
	const isPath = typeof location === 'string';
	const theirs: Slot = isPath ? { type: 'ignore' } : { type: 'inherit', descriptor: location };
	const ends: Slot[] = direction === 'from' ? [theirs, { type: 'output' }] : [{ type: 'input' }, theirs];
	const script = isPath ? `exec cat ${direction === 'from' ? '<' : '>'}"$1"` : 'exec cat';
	return {
		file: '/bin/sh',
		args: ['-c', script, 'sh', `${location}`],
		cwd: undefined,
		env: { inherit: false, variables: { PATH: '/usr/bin:/bin' } },
		stdio: [...ends, { type: 'ignore' }],
	};
}

function check({ code }: SyncOutcome['status'], location: Location): void {
	if (code === 0) return;
	const name = typeof location === 'number' ? `descriptor ${location}` : location;
	throw systemError(code === undefined ? 'EPIPE' : 'EIO', `Copying to or from ${name} failed.`);
}

/** `Files.openSource`, through `cat`. */
export function copyFrom(location: Location, host: Host): Source {
	const { stdio, exited, kill } = spawn(copier(location, 'from'), host);
	const source = stdio[1]?.source as Source;
	return {
		async read() {
			const chunk = await source.read();
			if (!chunk) check(await exited, location);
			return chunk;
		},
		close() {
			kill(SIGKILL);
			return source.close();
		},
	};
}

/** `Files.openSink`, through `cat`. */
export function copyTo(location: Location, host: Host): Sink {
	const { stdio, exited, kill } = spawn(copier(location, 'to'), host);
	const sink = stdio[0]?.sink as Sink;
	return {
		write: (chunk) => sink.write(chunk),
		async end() {
			await sink.end();
			check(await exited, location);
		},
		close() {
			kill(SIGKILL);
			return sink.close();
		},
	};
}

function copyAll(descriptor: number, input: Uint8Array | undefined, host: Host): SyncOutcome {
	const request = {
		...copier(descriptor, input ? 'to' : 'from'),
		input: [input],
		maxBytes: [],
		timeout: undefined,
		killSignal: SIGKILL,
		forceKillAfter: undefined,
		drainTimeout: undefined,
		limited: false,
	};
	const outcome = spawnSync(request, host);
	check(outcome.status, descriptor);
	return outcome;
}

/** Reads a descriptor to its end. */
export const readAll = (descriptor: number, host: Host): Uint8Array =>
	copyAll(descriptor, undefined, host).output[1] as Uint8Array;

/** Writes all the bytes to a descriptor. */
export function writeAll(descriptor: number, bytes: Uint8Array, host: Host): void {
	copyAll(descriptor, bytes, host);
}
