import type { Options, ProcessErrorConstructor, ProcessFailure } from '../types/index.ts';

const BRAND = Symbol.for('polyspawn.ProcessError');

class Failure extends Error {
	/** Also true of an error from another copy of this library, as when it is loaded both as ESM and as CommonJS. */
	static override [Symbol.hasInstance](value: unknown): boolean {
		// biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`
		if (typeof value !== 'object' || value === null || !(BRAND in value)) return false;
		if (this === Failure || Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
		return Object.hasOwn(this.prototype, 'name') && Object.getPrototypeOf(value).name === this.prototype.name;
		// biome-ignore-end lint/complexity/noThisInStatic: as above
	}
}

Object.defineProperty(Failure, 'name', { value: 'ProcessError' });
Object.defineProperties(Failure.prototype, {
	[BRAND]: { value: true },
	name: { value: 'ProcessError', writable: true, configurable: true },
});

/** What a failed run throws, or returns with `reject: false`. It has every field of a result, and says why. */
export const ProcessError = Failure as unknown as ProcessErrorConstructor;

/** A failed run, with fields that follow its options. */
export type ProcessError<Given extends Options = Options> = ProcessFailure<Given>;
