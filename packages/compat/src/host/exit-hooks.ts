import type { InstallHooks } from './shared-hooks.ts';
import { ENDING_SIGNALS, type EndingSignal, type Situation, shellCodeOf } from './situation.ts';

// Marks our listeners in every realm, as a test runner has several, so that none is taken for the application's.
const OURS = Symbol.for('polyspawn.exitHook');

/** The exit hooks, as events of `process`. */
export const installHooks: InstallHooks = ({ signals, heard, ending, remove }) => {
	const hooks = signals.map((signal) => {
		const hook = (): void => {
			heard(signal);
			if (isHandled(signal)) return;
			ending();
			remove();
			if (process.listenerCount(signal) === 0) raise(signal);
		};
		// First, because a `once` listener that ran earlier would already be gone, and look as if it had never been.
		process.prependListener(signal, Object.assign(hook, { [OURS]: true }));
		return [signal, hook] as const;
	});
	process.on('exit', ending);
	return () => {
		for (const [signal, hook] of hooks) process.off(signal, hook);
		process.off('exit', ending);
	};
};

/** With no listener left, the signal does what it would have done. */
function raise(signal: EndingSignal): void {
	// The first process of a container is immune to that, and would go on without its children.
	if (process.pid === 1) process.exit(shellCodeOf(signal));
	// Windows cannot send SIGHUP, and there every signal does the same.
	process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
}

/** `Host.onSignal`. To the exit hooks, these listeners are the application's. */
export function listenForSignals({ ignored, listensToAll }: Situation, listener: (signal: number) => void): () => void {
	// An ignored signal gets a listener too, since on Deno a listener for any other would make it fatal.
	const hooks = Object.entries(ENDING_SIGNALS).map(([signal, number]) => {
		const isIgnored = ignored.includes(signal as EndingSignal);
		return [signal, isIgnored ? () => {} : () => listener(number), isIgnored && !listensToAll] as const;
	});
	for (const [signal, hook, isLeftAlone] of hooks) if (!isLeftAlone) process.on(signal, hook);
	return () => {
		for (const [signal, hook] of hooks) process.off(signal, hook);
	};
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
