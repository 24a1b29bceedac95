import { bare, os, type Signal, setImmediate } from '../runtime.ts';
import { files } from './files.ts';

/** SIGHUP, SIGINT and SIGTERM. */
const ENDING_SIGNALS = [1, 2, 15];

/** Bare has no list of its listeners, so only the kernel can say which signals are ignored or caught. */
function readMasks(): { ignores(signal: number): boolean; catches(signal: number): boolean } | undefined {
	try {
		const status = Buffer.from(files.read('/proc/self/status')).toString();
		const has = (field: string) => (signal: number) => {
			const digits = new RegExp(`^${field}:\\s*\\w*(\\w{4})$`, 'm').exec(status)?.[1];
			return (Number.parseInt(digits ?? '0', 16) & (1 << (signal - 1))) !== 0;
		};
		return { ignores: has('SigIgn'), catches: has('SigCgt') };
	} catch {
		return undefined;
	}
}

function listen(signal: number, listener: () => void): Signal {
	const handle: Signal = new (require('bare-signals'))(signal);
	return handle.on('signal', listener).start().unref();
}

/** `Host.onSignal`. */
export function onSignal(listener: (signal: number) => void): () => void {
	const masks = readMasks();
	const wanted = ENDING_SIGNALS.filter((signal) => !masks?.ignores(signal));
	const handles = wanted.map((signal) => listen(signal, () => listener(signal)));
	return () => {
		for (const handle of handles) handle.close();
	};
}

const listeners = new Set<() => void>();
/** The function that removes each hook. */
let hooks: (() => void)[] | undefined;
let hookings = 0;

/**
 * `Host.onExit`. The core keeps this hook only from before a spawn until the survivor has been told of the child, so it
 * mostly serves to put off a signal that comes meanwhile. It leaves alone those that the application ignores or catches.
 */
export function onExit(listener: () => void): () => Promise<void> {
	const call = (): void => listener();
	hookings++;
	listeners.add(call);
	bare.on('exit', call);
	hooks ??= hookSignals();
	return async () => {
		listeners.delete(call);
		bare.off('exit', call);
		const latest = hookings;
		// Between these two, the event loop looks for signals that have come.
		await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
		if (listeners.size > 0 || hookings !== latest) return;
		for (const remove of hooks ?? []) remove();
		hooks = undefined;
	};
}

function hookSignals(): (() => void)[] {
	const masks = bare.Thread.isMainThread ? readMasks() : undefined;
	return ENDING_SIGNALS.filter((signal) => masks && !masks.ignores(signal) && !masks.catches(signal)).map(hookSignal);
}

/** Where libuv, on 64-bit Linux, has a listener's signal, and its counts of those that were caught and were delivered. */
const WORDS = { signal: 26, caught: 36, delivered: 37 };

function hookSignal(signal: number): () => void {
	const hook = listen(signal, () => {
		hook.stop();
		raise(signal);
	});
	const words = new Uint32Array(hook._handle);
	const canCount = words[WORDS.signal] === signal;
	return () => {
		hook.stop();
		// A signal that has come since the event loop last looked would be lost with its hook, and nothing else tells of it.
		if (canCount && words[WORDS.caught] !== words[WORDS.delivered]) raise(signal);
		hook.close();
	};
}

/** With the hook gone, the signal does what it would have done. */
function raise(signal: number): void {
	// The application has begun to listen since, and decides.
	if (readMasks()?.catches(signal)) return;
	// The first process of a container is immune to the signal, and would go on without its children.
	if (bare.pid === 1) bare.exit(128 + signal);
	for (const each of [...listeners]) each();
	os.kill(bare.pid, signal);
}
