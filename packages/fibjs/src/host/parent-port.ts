import type { MessagePort } from '@polyspawn/core';
import { clearInterval, ignore, LONGEST_DELAY, setImmediate, setInterval } from '../runtime.ts';

type Listener = (...args: unknown[]) => void;

/** `process`, as far as messages go. */
interface Endpoint {
	readonly connected: boolean;
	send?(value: unknown): void;
	disconnect(): void;
	on(event: string, listener: Listener): void;
	off(event: string, listener: Listener): void;
	listeners(event: string): Listener[];
}

const endpoint = (): Endpoint => process as unknown as Endpoint;

/** The channel to the parent, which fibjs has already taken over. */
export function parentPort(): MessagePort | undefined {
	const parent = endpoint();
	if (!parent.send) return undefined;
	const tasks: (() => void)[] = [];
	let keeper: ReturnType<typeof setInterval> | undefined;

	// Sending blocks, which would freeze every promise, and sends from two fibers get reordered. So one fiber does it all.
	const enqueue = (task: () => void): void => {
		if (tasks.push(task) > 1) return;
		setImmediate(() => {
			for (; tasks.length > 0; tasks.shift()) tasks[0]?.();
		});
	};
	return {
		get connected() {
			return parent.connected;
		},
		send: (json) =>
			new Promise((resolve, reject) =>
				enqueue(() => {
					try {
						resolve(parent.send?.(JSON.parse(json)));
					} catch (error) {
						reject(error);
					}
				}),
			),
		listen(onValue, onClose) {
			listenWeakly(onValue);
			parent.on('disconnect', onClose);
		},
		keepAlive(enabled) {
			if (keeper) clearInterval(keeper);
			keeper = enabled ? setInterval(ignore, LONGEST_DELAY) : undefined;
		},
		// Disconnecting drops a pending write, and throws the second time.
		close: () => enqueue(() => parent.connected && parent.disconnect()),
	};
}

/**
 * Listens for messages without keeping the process alive. fibjs stays alive from the first `message` listener until
 * the last is removed, and drops what comes after that. So ours is added behind the back of the hook that counts them.
 */
function listenWeakly(listener: Listener): void {
	const parent = endpoint();
	let isWeakening = false;
	const isAlone = (): boolean => parent.listeners('message').length === 1;
	const weaken = (): void => {
		if (isWeakening || !isAlone()) return;
		isWeakening = true;
		parent.off('message', listener);
		const hooks = parent.listeners('newListener');
		for (const hook of hooks) parent.off('newListener', hook);
		parent.on('message', listener);
		for (const hook of hooks) parent.on('newListener', hook);
		isWeakening = false;
	};
	parent.on('message', listener);
	weaken();
	// The application's own listeners keep it alive for as long as they stay.
	parent.on('removeListener', (event) => event === 'message' && weaken());
	// At the close fibjs lets go of the channel even if it already has, and would exit with one task still to finish.
	parent.on('disconnect', () => isAlone() && setInterval(ignore, LONGEST_DELAY));
}
