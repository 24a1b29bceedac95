import { awaitDeath, countBystanders, type EndingSignal, type InstallHooks, shellCodeOf } from '@polyspawn/compat';
import { isGranted } from './permissions.ts';
import { deno } from './runtime.ts';

interface WebEvent {
	readonly eventPhase: number;
}

interface Global {
	addEventListener(type: string, listener: (event: WebEvent) => void): void;
	removeEventListener(type: string, listener: (event: WebEvent) => void): void;
}

/** The web events of an uncaught error, each with the event of `process` that may still handle it. */
const UNCAUGHT = { error: 'uncaughtException', unhandledrejection: 'unhandledRejection' } as const;

/** Deno fires no `exit` event for `Deno.exit()` or for a throw, and hides who listens for a signal. */
export const installHooks: InstallHooks = ({ signals, heard, ending, remove }) => {
	const global = globalThis as unknown as Global;
	const removals = watchRemovals();
	const undoers = [removals.stop];
	const listen = (type: string, handler: (event: WebEvent) => void): void => {
		global.addEventListener(type, handler);
		undoers.push(() => global.removeEventListener(type, handler));
	};

	listen('unload', () => {
		// A handler that exits at once comes before ours, which cannot be put first.
		if (isInSignalHandler()) heard('SIGINT');
		ending();
	});
	for (const [type, name] of Object.entries(UNCAUGHT)) {
		const isHandled = (): boolean => process.listenerCount(name) + process.listenerCount(UNCAUGHT.error) > 0;
		listen(type, (event) => unlessPrevented(event, () => isHandled() || ending()));
	}
	for (const signal of signals) {
		const hook = (): void => {
			heard(signal);
			if (removals.recent.has(signal) || isShared(signal, hook)) return;
			ending();
			remove();
			if (countBystanders() === 0) raise(signal);
		};
		try {
			deno().addSignalListener(signal, hook);
			undoers.push(() => deno().removeSignalListener(signal, hook));
		} catch {
			// Windows has not all of them.
		}
	}
	return () => {
		for (const undo of undoers) undo();
	};
};

function isInSignalHandler(): boolean {
	const { stackTraceLimit } = Error;
	Error.stackTraceLimit = 100;
	const { stack } = new Error();
	Error.stackTraceLimit = stackTraceLimit;
	return /\bext:\S*signals\.js/.test(`${stack}`);
}

/** Calls `action` once every listener has had its say, if none prevented the default. That is when Deno asks. */
function unlessPrevented(event: WebEvent, action: () => void): void {
	const get = (): boolean => {
		const isPrevented = Reflect.get(Object.getPrototypeOf(event), 'defaultPrevented', event);
		if (!isPrevented && event.eventPhase === 0) action();
		return isPrevented;
	};
	Object.defineProperty(event, 'defaultPrevented', { get, configurable: true });
}

/**
 * Notes the signals that have lost a listener in this tick. A handler that runs once is gone by the time that ours
 * runs, and ours cannot be put first. Deno has no event for this, so its function is wrapped while the hooks exist.
 */
function watchRemovals(): { readonly recent: ReadonlySet<string>; stop(): void } {
	const recent = new Set<string>();
	const original = deno().removeSignalListener;
	const wrapper = (signal: string, handler: () => void): void => {
		original(signal, handler);
		recent.add(signal);
		Promise.resolve().then(() => recent.delete(signal));
	};
	Reflect.set(deno(), 'removeSignalListener', wrapper);
	const stop = (): void => {
		if (deno().removeSignalListener === wrapper) Reflect.set(deno(), 'removeSignalListener', original);
	};
	return { recent, stop };
}

/** Deno holds one resource for a signal while anything listens for it, so stepping away shows whether anything else does. */
function isShared(signal: EndingSignal, hook: () => void): boolean {
	const { core } = Reflect.get(deno(), deno().internal) ?? {};
	const count = (): number => Object.values(core?.resources?.() ?? {}).filter((kind) => kind === 'signal').length;
	const before = count();
	deno().removeSignalListener(signal, hook);
	const hasOthers = before > 0 ? count() === before : process.listenerCount(signal) > 0;
	// Deno calls the hook again for this same signal, but by then its removal is among the recent ones.
	deno().addSignalListener(signal, hook);
	const bystanders = countBystanders();
	return hasOthers && (bystanders === 0 || process.listenerCount(signal) > bystanders);
}

function raise(signal: EndingSignal): void {
	// The first process of a container is immune to its own signal, and signalling takes --allow-run with no list.
	if (deno().pid === 1 || !isGranted('run')) deno().exit(shellCodeOf(signal));
	try {
		deno().kill(deno().pid, signal);
	} catch {
		deno().exit(shellCodeOf(signal)); // Windows cannot send them all.
	}
	awaitDeath();
}
