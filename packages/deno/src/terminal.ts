import { spawnInTerminal, terminalObstacle } from '@polyspawn/compat';
import type { Host, ProcessHandle, SpawnRequest } from '@polyspawn/core';
import { isGranted, requireGranted } from './permissions.ts';

const PERMISSIONS = ['ffi', 'read', 'env'];

/** Why no terminal can be opened, or `undefined` when one can. Deno has none of its own, so it takes Node's addon. */
export function whyNoTerminal(): string | undefined {
	const flags = PERMISSIONS.filter((name) => !isGranted(name)).map((name) => `--allow-${name}`);
	return flags.length > 0 ? `Run Deno with ${flags.join(' ')}.` : terminalObstacle('deno add npm:');
}

/** Starts a process under a pseudo-terminal. */
export function spawnTerminal(request: SpawnRequest, host: Host): ProcessHandle {
	// The addon starts it out of Deno's sight, which must not be a way round --allow-run.
	requireGranted('run', { command: request.file });
	return spawnInTerminal(request, host);
}
