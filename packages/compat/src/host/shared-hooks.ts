import type { Host } from '@polyspawn/core';
import { builtin } from '../load.ts';

/** Sets a runtime's exit hooks, which call `listener`. They call `remove` before they let a signal through. */
export type InstallHooks = (listener: () => void, remove: () => void) => () => void;

interface Hooks {
	readonly listeners: Set<() => void>;
	uninstall?: (() => void) | undefined;
}

// One set of hooks serves every copy of this library, so that none takes another's for the application's.
const HOOKS = Symbol.for('polyspawn.exitHooks');

/** `Host.onExit`, on hooks that exist only while something listens. */
export function shareHooks(install: InstallHooks): NonNullable<Host['onExit']> {
	// Taken now, because a test may replace the timers later.
	const { setImmediate } = typeof globalThis.setImmediate === 'function' ? globalThis : builtin('node:timers');
	const afterPoll = (): Promise<void> => new Promise((resolve) => void setImmediate(() => setImmediate(resolve)));

	return (listener) => {
		const global = globalThis as { [HOOKS]?: Hooks };
		global[HOOKS] ??= { listeners: new Set() };
		const hooks = global[HOOKS];
		const remove = (): void => {
			hooks.uninstall?.();
			hooks.uninstall = undefined;
		};
		hooks.listeners.add(listener);
		hooks.uninstall ??= install(() => {
			for (const each of [...hooks.listeners]) each();
		}, remove);
		return async () => {
			hooks.listeners.delete(listener);
			// A signal that has been caught but not yet dispatched would vanish with its hook.
			await afterPoll();
			if (hooks.listeners.size === 0) remove();
		};
	};
}
