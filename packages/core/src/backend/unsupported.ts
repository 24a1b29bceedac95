import type { ProcessBackend } from './backend.ts';
import type { Capabilities } from './capabilities.ts';

const BRAND = Symbol.for('polyspawn.UnsupportedError');

/** Thrown, before anything is spawned, for what the current runtime cannot do. */
export class UnsupportedError extends Error {
	/** Always `'ERR_UNSUPPORTED'`. */
	readonly code = 'ERR_UNSUPPORTED' as const;
	/** The option or function that was refused. */
	readonly option: string;
	/** The name of the backend that refused it. */
	readonly runtime: string;

	/** `detail` gives the reason or the remedy, as a sentence. */
	constructor(option: string, runtime: string, detail?: string) {
		super(`\`${option}\` is not supported on ${runtime}.${detail ? ` ${detail}` : ''}`);
		this.option = option;
		this.runtime = runtime;
	}

	/** Also true of an error from another copy of this library, as when it is loaded both as ESM and as CommonJS. */
	static override [Symbol.hasInstance](value: unknown): value is UnsupportedError {
		return typeof value === 'object' && value !== null && BRAND in value;
	}
}

// Minifiers rename classes.
Object.defineProperty(UnsupportedError, 'name', { value: 'UnsupportedError' });
Object.defineProperties(UnsupportedError.prototype, {
	[BRAND]: { value: true },
	name: { value: 'UnsupportedError', writable: true, configurable: true },
});

/** Refuses `option` unless the backend has the capability. */
export function requireCapability(backend: ProcessBackend, capability: keyof Capabilities, option: string): void {
	if (!backend.capabilities[capability])
		throw new UnsupportedError(option, backend.name, backend.explainMissing?.(capability));
}
