import { countBystanders, ENDING_SIGNALS, type EndingSignal } from '@polyspawn/compat';
import { deno } from './runtime.ts';

interface Global {
	addEventListener(type: string, listener: (event: { defaultPrevented: boolean }) => void, options?: object): void;
	removeEventListener(type: string, listener: (event: { defaultPrevented: boolean }) => void, options?: object): void;
}

/** The web events of an uncaught error, each with the event of `process` that may still handle it. */
const UNCAUGHT = { error: 'uncaughtException', unhandledrejection: 'unhandledRejection' } as const;

/** `Host.onExit`. Deno fires no `exit` event for `Deno.exit()` or for a throw, and hides who listens for a signal. */
export function onExit(listener: () => void): () => void {
	const global = globalThis as unknown as Global;
	const undoers: (() => void)[] = [];
	const undo = (): void => {
		for (const each of undoers.splice(0)) each();
	};
	const listen = (type: string, handler: Parameters<Global['addEventListener']>[1], options?: object): void => {
		global.addEventListener(type, handler, options);
		undoers.push(() => global.removeEventListener(type, handler, options));
	};

	listen('unload', listener);
	for (const [type, event] of Object.entries(UNCAUGHT)) {
		const isHandled = (): boolean => process.listenerCount(event) + process.listenerCount(UNCAUGHT.error) > 0;
		const last = ({ defaultPrevented }: { defaultPrevented: boolean }): unknown =>
			defaultPrevented || isHandled() || listener();
		// Added while the event is being captured, it runs after the application's own listeners have had their say.
		listen(type, () => listen(type, last, { once: true }), { capture: true });
	}
	for (const signal of ENDING_SIGNALS) {
		const hook = (): void => {
			if (isShared(signal, hook)) return;
			listener();
			undo();
			if (countBystanders() === 0) raise(signal);
		};
		try {
			deno().addSignalListener(signal, hook);
			undoers.push(() => deno().removeSignalListener(signal, hook));
		} catch {
			// Windows has not all of them, and a worker has none.
		}
	}
	return undo;
}

/** Deno holds one resource for a signal while anything listens for it, so stepping away shows whether anything else does. */
function isShared(signal: EndingSignal, hook: () => void): boolean {
	const { core } = Reflect.get(deno(), deno().internal) ?? {};
	const count = (): number => Object.values(core?.resources?.() ?? {}).filter((kind) => kind === 'signal').length;
	const before = count();
	deno().removeSignalListener(signal, hook);
	const hasOthers = before > 0 ? count() === before : process.listenerCount(signal) > 0;
	deno().addSignalListener(signal, hook);
	const bystanders = countBystanders();
	return hasOthers && (bystanders === 0 || process.listenerCount(signal) > bystanders);
}

function raise(signal: EndingSignal): void {
	try {
		deno().kill(deno().pid, signal);
	} catch {
		// Signalling takes --allow-run with no list. This is the code that a shell would report.
		deno().exit(128 + { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }[signal]);
	}
}
