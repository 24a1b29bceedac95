import type { Host } from '@polyspawn/core';
import { realClock } from './clock.ts';
import type { EndingSignal, Situation } from './situation.ts';

/** What a runtime's exit hooks are given. */
export interface HookEvents {
	/** The signals to listen for. */
	readonly signals: readonly EndingSignal[];
	/** For each signal that arrives, whoever handles it. */
	heard(signal: EndingSignal): void;
	/** For when this process is about to end. */
	ending(): void;
	/** Takes the hooks away, before a signal is let through. */
	remove(): void;
}

/** Sets a runtime's exit hooks, and returns what undoes that. */
export type InstallHooks = (events: HookEvents) => () => void;

interface Hooks {
	readonly listeners: Set<(wasInterrupted?: boolean) => void>;
	uninstall: (() => void) | undefined;
}

// One set of hooks serves every copy of this library, so that none takes another's for the application's.
const HOOKS = Symbol.for('polyspawn.exitHooks');

/** An exit this soon after Ctrl-C is taken for the application's answer to it. */
const ANSWER_MILLISECONDS = 2000;

/** `Host.onExit`, on hooks that exist only while something listens. */
export function shareHooks(install: InstallHooks, situation: Situation): NonNullable<Host['onExit']> {
	const { now, nextTurn } = realClock();
	const afterPoll = (): Promise<void> => new Promise((resolve) => nextTurn(() => nextTurn(resolve)));
	let interruptedAt = Number.NEGATIVE_INFINITY;
	const heard = (signal: EndingSignal): void => {
		if (signal === 'SIGINT' && situation.isInForeground) interruptedAt = now();
	};

	return (listener) => {
		const global = globalThis as { [HOOKS]?: Hooks };
		// Sealed, or Jest would take its properties away after a file's last test, while a run may still be going.
		global[HOOKS] ??= Object.seal({ listeners: new Set(), uninstall: undefined }) as Hooks;
		const hooks = global[HOOKS];
		const remove = (): void => {
			hooks.uninstall?.();
			hooks.uninstall = undefined;
		};
		const ending = (): void => {
			for (const each of [...hooks.listeners]) each(now() - interruptedAt < ANSWER_MILLISECONDS);
		};
		hooks.listeners.add(listener);
		hooks.uninstall ??= install({ signals: situation.signals, heard, ending, remove });
		return async () => {
			hooks.listeners.delete(listener);
			// A signal that has been caught but not yet dispatched would vanish with its hook.
			await afterPoll();
			if (hooks.listeners.size === 0) remove();
		};
	};
}
