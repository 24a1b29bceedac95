import type { Pending } from '../backend/channel.ts';

/** Does nothing. As a rejection handler, it marks a failure that is reported elsewhere. */
export const ignore = (): void => {};

/** A promise, with the function that resolves it. */
export interface Deferred<Value = void> {
	readonly promise: Promise<Value>;
	readonly resolve: (value: Value | PromiseLike<Value>) => void;
}

/** `Promise.withResolvers`, which not every runtime has. */
export function defer<Value = void>(): Deferred<Value> {
	let resolve: Deferred<Value>['resolve'] = ignore;
	const promise = new Promise<Value>((settle) => {
		resolve = settle;
	});
	return { promise, resolve };
}

/** Runs `next` once `pending` is done, with no promise unless there already is one. */
export const after = (pending: Pending | void, next: () => Pending | void): Pending =>
	pending ? pending.then(next) : next() || undefined;
