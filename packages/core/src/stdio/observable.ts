import { type Fields, hasMethod } from '../system/shapes.ts';

/** The callbacks of a subscription. */
export interface Observer<Value> {
	next?(value: Value): void;
	error?(error: unknown): void;
	complete?(): void;
}

/** All that the core uses of an Observable. */
export interface Subscribable<Value> {
	subscribe(observer: Observer<Value>): { unsubscribe(): void };
}

/** The key by which libraries recognise each other's Observables. Read each time: a polyfill may load after us. */
export const observableKey = (): PropertyKey => (Symbol as { observable?: symbol }).observable ?? '@@observable';

/** Whether a value is an Observable, or can give one. */
export const isObservable = (value: Fields): boolean =>
	hasMethod(value, observableKey()) || hasMethod(value, 'subscribe');

/** The Observable that a value is, or gives. */
export function toSubscribable(value: Fields): Subscribable<unknown> {
	const interop = value[observableKey()];
	return typeof interop === 'function' ? interop.call(value) : (value as unknown as Subscribable<unknown>);
}
