import { codeOf } from '../errors.ts';
import { builtin } from '../load.ts';

declare const Deno: { readonly permissions: { querySync(descriptor: object): { readonly state: string } } };

/** What a thread's event loop opens, with some to spare. */
const THREAD_DESCRIPTORS = 12;

/** Goes by the mode, since on Deno 2.2 `Stats.isCharacterDevice()` is always false. */
const isCharacterDevice = (mode: number): boolean => (mode & 0o170000) === 0o020000;

/**
 * Throws `EMFILE` or `ENFILE` unless there are descriptors for a new thread. Without them Deno panics, and Node and Bun
 * report the failure in an event, which a blocked caller never gets.
 */
export function requireRoomForThread(): void {
	const path = '/dev/null';
	if (process.platform === 'win32') return;
	// Deno would ask the user.
	if ('Deno' in globalThis && Deno.permissions.querySync({ name: 'read', path }).state !== 'granted') return;

	const { openSync, fstatSync, closeSync } = builtin('node:fs');
	const opened = new Set<number>();
	try {
		while (opened.size < THREAD_DESCRIPTORS) {
			const descriptor = openSync(path, 'r');
			// A test may have stubbed `openSync`. What it gives is then not ours to close.
			if (opened.delete(descriptor) || !isCharacterDevice(fstatSync(descriptor).mode)) return;
			opened.add(descriptor);
		}
	} catch (error) {
		const code = codeOf(error);
		if (code === 'EMFILE' || code === 'ENFILE') throw Object.assign(new Error(`spawnSync ${code}`), { code });
	} finally {
		for (const descriptor of opened) closeSync(descriptor);
	}
}
