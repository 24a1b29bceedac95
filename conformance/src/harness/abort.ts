type Listener = (event: { type: 'abort' }) => void;

/** The part of `AbortSignal` that a caller may rely on. */
export interface PortableSignal {
	aborted: boolean;
	reason: unknown;
	addEventListener(type: 'abort', listener: Listener): void;
	removeEventListener(type: 'abort', listener: Listener): void;
}

/** An `AbortController` for runtimes that have none. */
export interface PortableController {
	readonly signal: PortableSignal;
	abort(reason?: unknown): void;
	/** How many listeners the signal has now. */
	listenerCount(): number;
}

/** Builds a controller whose signal is shaped like an `AbortSignal`. */
export function abortController(): PortableController {
	const listeners = new Set<Listener>();
	const signal: PortableSignal = {
		aborted: false,
		reason: undefined,
		addEventListener: (_type, listener) => void listeners.add(listener),
		removeEventListener: (_type, listener) => void listeners.delete(listener),
	};

	return {
		signal,
		listenerCount: () => listeners.size,
		abort(reason = Object.assign(new Error('This operation was aborted'), { name: 'AbortError' })) {
			if (signal.aborted) return;
			Object.assign(signal, { aborted: true, reason });
			for (const listener of [...listeners]) {
				if (listeners.delete(listener)) listener({ type: 'abort' });
			}
		},
	};
}
