import type { InstallHooks } from './shared-hooks.ts';

/** The signals that end a process by default, and that it can catch. */
export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** One of those signals. */
export type EndingSignal = (typeof ENDING_SIGNALS)[number];

// Marks our listeners in every realm, as a test runner has several, so that none is taken for the application's.
const OURS = Symbol.for('polyspawn.exitHook');

/** The exit hooks, as events of `process`. */
export const installHooks: InstallHooks = (listener, remove) => {
	const hooks = ENDING_SIGNALS.map((signal) => {
		const hook = (): void => {
			if (isHandled(signal)) return;
			listener();
			remove();
			// With no listener left, the signal does what it would have done.
			// Windows cannot send SIGHUP, and there every signal does the same.
			if (process.listenerCount(signal) === 0)
				process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
		};
		// First, because a `once` listener that ran earlier would already be gone, and look as if it had never been.
		process.prependListener(signal, Object.assign(hook, { [OURS]: true }));
		return [signal, hook] as const;
	});
	process.on('exit', listener);
	return () => {
		for (const [signal, hook] of hooks) process.off(signal, hook);
		process.off('exit', listener);
	};
};

/** Whether the application listens for a signal, and so decides what it does. */
function isHandled(signal: EndingSignal): boolean {
	return process.listeners(signal).filter((each) => !(OURS in each)).length > countBystanders();
}

/** How many listeners the `signal-exit` package has on each signal. Like ours, they act only when they are alone. */
export function countBystanders(): number {
	const emitters = [
		Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
		Reflect.get(process, '__signal_exit_emitter__'),
	];
	return emitters.reduce((count: number, emitter) => count + (emitter?.count ?? 0), 0);
}
