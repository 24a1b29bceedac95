import { codeOf } from '../errors.ts';
import { builtin } from '../load.ts';

declare const Deno: { readonly permissions: { querySync(descriptor: object): { readonly state: string } } };

/** What a thread's event loop opens, with some to spare. */
const THREAD_DESCRIPTORS = 12;

/** Tells a real function from a test's stub, which does not check its arguments. */
function refuses(badCall: () => unknown, code: string): boolean {
	try {
		badCall();
		return false;
	} catch (error) {
		return codeOf(error) === code;
	}
}

/**
 * Throws `EMFILE` or `ENFILE` unless there are descriptors for a new thread. Without them Deno panics, and Node and Bun
 * report the failure in an event, which a blocked caller never gets.
 */
export function requireRoomForThread(): void {
	const path = '/dev/null';
	if (process.platform === 'win32') return;
	// Deno would ask the user.
	if ('Deno' in globalThis && Deno.permissions.querySync({ name: 'read', path }).state !== 'granted') return;

	const { openSync, closeSync } = builtin('node:fs');
	// What a stub of `openSync` gives is not ours to close, and a stub of `closeSync` would leave ours open.
	if (!refuses(() => openSync('\0', 'r'), 'ERR_INVALID_ARG_VALUE')) return;
	if (!refuses(() => closeSync(-1), 'ERR_OUT_OF_RANGE')) return;

	const opened: number[] = [];
	try {
		while (opened.length < THREAD_DESCRIPTORS) opened.push(openSync(path, 'r'));
	} catch (error) {
		const code = codeOf(error);
		if (code === 'EMFILE' || code === 'ENFILE') throw Object.assign(new Error(`spawnSync ${code}`), { code });
	} finally {
		for (const descriptor of opened) closeSync(descriptor);
	}
}
