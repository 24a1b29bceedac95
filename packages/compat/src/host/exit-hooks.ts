/** The signals that end a process by default, and that it can catch. */
export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** One of those signals. */
export type EndingSignal = (typeof ENDING_SIGNALS)[number];

// Marks the listeners of every copy of this library, so that none takes another for the application's.
const OURS = Symbol.for('polyspawn.exitHook');

/** `Host.onExit`, through the events of `process`. */
export function onExit(listener: () => void): () => void {
	const hooks = ENDING_SIGNALS.map((signal) => {
		const hook = (): void => {
			if (isHandled(signal)) return;
			listener();
			undo();
			// With no listener left, the signal does what it would have done.
			if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
		};
		// First, because a `once` listener that ran earlier would already be gone, and look as if it had never been.
		process.prependListener(signal, Object.assign(hook, { [OURS]: true }));
		return [signal, hook] as const;
	});
	process.on('exit', listener);
	const undo = (): void => {
		for (const [signal, hook] of hooks) process.off(signal, hook);
		process.off('exit', listener);
	};
	return undo;
}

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
