/** All that the core uses of an `AbortSignal`. */
export interface Abortable {
	readonly aborted: boolean;
	readonly reason?: unknown;
	addEventListener(type: 'abort', listener: () => void): void;
	removeEventListener?(type: 'abort', listener: () => void): void;
}

/** Whether a value is shaped like an `AbortSignal`. */
export function isAbortable(value: unknown): value is Abortable {
	const signal = value as Abortable | null | undefined;
	return typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function';
}

const subscriptions = new WeakMap<Abortable, { readonly callbacks: Set<() => void>; readonly listener: () => void }>();

/**
 * Calls `callback` when `signal` aborts. Returns a function that stops listening.
 * However many commands share a signal, it gets one listener, so the runtime warns of no leak.
 */
export function onAbort(signal: Abortable, callback: () => void): () => void {
	let subscription = subscriptions.get(signal);
	if (!subscription) {
		const callbacks = new Set<() => void>();
		const listener = (): void => {
			for (const each of [...callbacks]) each();
		};
		subscription = { callbacks, listener };
		subscriptions.set(signal, subscription);
		signal.addEventListener('abort', listener);
	}
	const { callbacks, listener } = subscription;
	callbacks.add(callback);
	return () => {
		if (!callbacks.delete(callback) || callbacks.size > 0) return;
		subscriptions.delete(signal);
		signal.removeEventListener?.('abort', listener);
	};
}

/** All that the core uses of an `AbortController`. */
export interface Aborter {
	readonly signal: Abortable;
	abort(reason?: unknown): void;
}

/** The runtime's `AbortController` where there is one, since its own APIs accept no other; otherwise one of that shape. */
export function createAborter(): Aborter {
	// biome-ignore lint/style/noRestrictedGlobals: used only where it exists
	const Native = (globalThis as { AbortController?: new () => Aborter }).AbortController;
	if (Native) return new Native();
	const listeners = new Set<(event: object) => void>();
	const signal = {
		aborted: false,
		reason: undefined as unknown,
		addEventListener: (_type: 'abort', listener: () => void) => void listeners.add(listener),
		removeEventListener: (_type: 'abort', listener: () => void) => void listeners.delete(listener),
		throwIfAborted(): void {
			if (signal.aborted) throw signal.reason;
		},
	};
	return {
		signal,
		abort(reason: unknown = new Error('This operation was aborted')): void {
			if (signal.aborted) return;
			Object.assign(signal, { aborted: true, reason });
			for (const listener of [...listeners]) listener({ type: 'abort', target: signal });
		},
	};
}
