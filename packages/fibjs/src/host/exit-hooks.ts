import { builtin, setTimeout } from '../runtime.ts';

/** The only signals that reach a listener. With none, fibjs emits `exit` and ends with code 1. */
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const LONGEST_HOLD_MILLISECONDS = 2000;

// Marks the listeners of every copy of this library, so that none takes another for the application's.
const OURS = Symbol.for('polyspawn.exitHook');

/**
 * `Host.onExit`. The core keeps this hook only from before a spawn until the survivor has been told of the child.
 * fibjs acts on a signal in the middle of running code, so one that comes meanwhile is held until the hook is undone.
 */
export function onExit(listener: () => void): () => void {
	let held: ReturnType<typeof setTimeout> | undefined;
	const exit = (): never => process.exit(1);
	const hooks = SIGNALS.map((signal) => {
		const hook = (): void => {
			if (process.listeners(signal).every((each) => OURS in each)) held ??= setTimeout(exit, LONGEST_HOLD_MILLISECONDS);
		};
		// First, because a `once` listener that ran earlier would already be gone, and look as if it had never been.
		process.prependListener(signal, Object.assign(hook, { [OURS]: true }));
		return [signal, hook] as const;
	});
	const onExit = (): void => listener();
	process.on('exit', onExit);
	return () => {
		for (const [signal, hook] of hooks) process.off(signal, hook);
		if (held) exit();
		process.off('exit', onExit);
	};
}

/** Calls `listener` at Ctrl-C, which then does what it would have done. Returns a function that undoes that. */
export function onInterrupt(listener: () => void): () => void {
	if (![0, 1, 2].some((descriptor) => builtin('tty').isatty(descriptor))) return () => {};
	const hook = (): void => {
		listener();
		if (process.listeners('SIGINT').every((each) => OURS in each)) process.exit(1);
	};
	process.prependListener('SIGINT', Object.assign(hook, { [OURS]: true }));
	return () => void process.off('SIGINT', hook);
}
