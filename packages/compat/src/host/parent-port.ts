import type { MessagePort } from '@polyspawn/core';

/** Node counts who needs the channel. Plain `ref()` and `unref()` would override the application's own listeners. */
interface CountedChannel {
	refCounted?(): void;
	unrefCounted?(): void;
	ref(): void;
	unref(): void;
}

/** The channel to the parent, which the runtime has already taken over. `isCounted`: its plain `ref()` counts. */
export function parentPort(isCounted = false): MessagePort | undefined {
	if (!process.send) return undefined;
	const own = process.channel as CountedChannel | undefined;
	const channel = own && isCounted ? { ...own, refCounted: () => own.ref(), unrefCounted: () => own.unref() } : own;
	let isWanted = false;
	let sending = 0;
	// Our own two listeners are no reason to stay alive.
	const update = (): void => {
		const hasOthers = process.listenerCount('message') > 1 || process.listenerCount('disconnect') > 1;
		if (channel?.refCounted || !process.connected) return;
		if (isWanted || sending > 0 || hasOthers) channel?.ref();
		else channel?.unref();
	};
	return {
		get connected() {
			return process.connected;
		},
		async send(json) {
			sending++;
			update();
			try {
				await new Promise<void>((resolve, reject) => {
					process.send?.(JSON.parse(json), (error: Error | null) => (error ? reject(error) : resolve()));
				});
			} finally {
				sending--;
				update();
			}
		},
		listen(onValue, onClose) {
			process.on('message', (value) => onValue(value));
			process.on('disconnect', onClose);
			channel?.unrefCounted?.();
			channel?.unrefCounted?.();
			update();
		},
		keepAlive(enabled) {
			isWanted = enabled;
			if (enabled) channel?.refCounted?.();
			else channel?.unrefCounted?.();
			update();
		},
		close() {
			if (process.connected) process.disconnect();
		},
	};
}
