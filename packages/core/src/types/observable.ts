import type { WellKnown } from './platform.ts';

/** Receives values, then either an error or the end. */
export type Observer<Value> = {
	next(value: Value): void;
	error(error: unknown): void;
	complete(): void;
};

/** Any library's Observable. */
export type Subscribable<Value> = {
	subscribe(observer: Observer<Value>): { unsubscribe(): void };
};

/** A piece of text, and the output that it came from. */
export interface OutputChunk {
	readonly source: 'stdout' | 'stderr';
	readonly text: string;
}

/** A cold Observable, which RxJS's `from()` accepts. */
export type Observable<Value = OutputChunk> = {
	/** Starts the command. Unsubscribing ends it and its descendants. */
	subscribe(observer?: Partial<Observer<Value>> | ((value: Value) => void)): { unsubscribe(): void };
} & { [Key in WellKnown<'observable'>]: () => Observable<Value> };
