const listeners = new Set<() => void>();

function notifyAll(): void {
	for (const listener of [...listeners]) listener();
}

/** Calls `listener` when this process exits. However many wait, it gets one hook. Returns a function that calls it off. */
export function onProcessEnd(listener: () => void): () => void {
	if (listeners.size === 0) process.on('exit', notifyAll);
	listeners.add(listener);
	return () => {
		if (listeners.delete(listener) && listeners.size === 0) process.off('exit', notifyAll);
	};
}
