import { isMocked } from '@polyspawn/compat';
import type { Capabilities, ProcessBackend } from '@polyspawn/core';
import { createBackend as createOrdinary } from '../../../src/backend.ts';
import { spawn } from './async/spawn.ts';
import { handBack, needsOrdinary } from './fallback.ts';
import { spawnSync } from './sync/spawn-sync.ts';
import { PROCESSORS } from './system/constants.ts';
import { loadLibc } from './system/libc.ts';

/** The backend on the C library's `posix_spawn`. Where that cannot be had, it is the runtime's ordinary one. */
export function createBackend(): ProcessBackend {
	const ordinary = createOrdinary();
	// Node's permission model does not see what an addon starts, and has to keep its say.
	const isRestricted = 'permission' in process;
	const isServed = ordinary.name === 'node' && process.platform === 'linux' && PROCESSORS.includes(process.arch);
	if (!isServed || isRestricted) return ordinary;

	// koffi takes longer to load than all the rest, so it waits until it is needed.
	let chosen: ProcessBackend | undefined;
	const choose = (): ProcessBackend => (chosen ??= loadLibc() ? createNative(ordinary) : ordinary);
	return {
		get name() {
			return choose().name;
		},
		get capabilities() {
			return choose().capabilities;
		},
		get mergesStderr() {
			return choose().mergesStderr;
		},
		explainMissing: (capability) => choose().explainMissing?.(capability),
		host: ordinary.host,
		spawn: (request) => choose().spawn(request),
		spawnSync: (request) => (choose() as Required<ProcessBackend>).spawnSync(request),
	};
}

function createNative(ordinary: ProcessBackend): ProcessBackend {
	// Copied with their getters, one of which would load the terminal addon.
	const capabilities = Object.defineProperties({}, Object.getOwnPropertyDescriptors(ordinary.capabilities));
	const claim = (name: keyof Capabilities, get: () => boolean): void =>
		void Object.defineProperty(capabilities, name, { get, enumerable: true, configurable: true });
	claim('terminal', () => true);
	// While something wraps `spawn`, runs go to the ordinary adapter.
	for (const name of ['realPipes', 'unnamedSignals', 'usage'] as const) claim(name, () => !isMocked('spawn'));
	return {
		...ordinary,
		name: 'native',
		capabilities,
		mergesStderr: true,
		spawn: (request) =>
			needsOrdinary(request, 'spawn') ? ordinary.spawn(handBack(request, ordinary)) : spawn(request),
		spawnSync: (request) =>
			needsOrdinary(request, 'spawnSync')
				? (ordinary as Required<ProcessBackend>).spawnSync(handBack(request, ordinary))
				: spawnSync(request),
	};
}
