import type { Pending } from '../backend/channel.ts';

/** Does nothing. As a rejection handler, it marks a failure that is reported elsewhere. */
export const ignore = (): void => {};

/** A promise, with the functions that settle it. */
export interface Deferred<Value = void> {
	readonly promise: Promise<Value>;
	readonly resolve: (value: Value | PromiseLike<Value>) => void;
	readonly reject: (error: unknown) => void;
}

/** `Promise.withResolvers`, which not every runtime has. */
export function defer<Value = void>(): Deferred<Value> {
	let resolve: Deferred<Value>['resolve'] = ignore;
	let reject: Deferred<Value>['reject'] = ignore;
	const promise = new Promise<Value>((onValue, onError) => {
		resolve = onValue;
		reject = onError;
	});
	return { promise, resolve, reject };
}

/** Pending until all of them are done, with no promise unless there already is one. */
export const together = (waits: readonly (Pending | void)[]): Pending =>
	waits.some(Boolean) ? Promise.all(waits).then(ignore) : undefined;

/** Runs `next` once `pending` is done, with no promise unless there already is one. */
export const after = (pending: Pending | void, next: () => Pending | void): Pending =>
	pending ? pending.then(next) : next() || undefined;
