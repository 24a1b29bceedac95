import type { Clock } from '@polyspawn/core';

/** What a descriptor is used for. Each is used for one only, so a two-way socket has two descriptors. */
export type Direction = 'read' | 'write';

/** A way to wait: Node's event loop for `run`, and one that blocks for `runSync`. All else is written once, for both. */
export interface Loop {
	readonly clock: Clock;
	/** Starts waiting for a descriptor. `onReady` is called once, and then once after each `again()`. */
	watch(descriptor: number, direction: Direction, onReady: () => void): Watch;
}

/** A wait for one descriptor. */
export interface Watch {
	again(): void;
	/** Lets this process exit meanwhile. */
	unref(): void;
	/** Has to come before the descriptor is closed. `onReady` is never called afterwards. */
	close(): void;
}
