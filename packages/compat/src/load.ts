interface Builtins {
	'node:child_process': typeof import('node:child_process');
	'node:diagnostics_channel': typeof import('node:diagnostics_channel');
	'node:fs': typeof import('node:fs');
	'node:module': typeof import('node:module');
	'node:net': typeof import('node:net');
	'node:os': typeof import('node:os');
	'node:stream': typeof import('node:stream');
	'node:timers': typeof import('node:timers');
	'node:tty': typeof import('node:tty');
	'node:util': typeof import('node:util');
	'node:worker_threads': typeof import('node:worker_threads');
}

const loaded: Partial<Builtins> = {};

/** A built-in module, loaded on first use: importing them all up front would cost more than the rest of the library. */
export function builtin<Id extends keyof Builtins>(id: Id): Builtins[Id] {
	loaded[id] ??= process.getBuiltinModule?.(id) ?? require(id);
	return loaded[id] as Builtins[Id];
}

/** Bundled into CommonJS, this module has no URL. */
const loader = (): NodeJS.Require =>
	import.meta.url ? builtin('node:module').createRequire(import.meta.url) : require;

/** An installed package, loaded on first use and left out of a user's bundle. Throws when it is missing. */
export const installed = (name: string): unknown => loader()(name);

/** The path of a file of an installed package. */
export const locate = (name: string): string => loader().resolve(name);

/** cross-spawn, which only Windows needs. */
export function crossSpawn(): unknown {
	try {
		// Spelt out so that a user's bundler takes it along. An ES module that is not bundled has no `require`.
		return require('cross-spawn');
	} catch {
		return installed('cross-spawn');
	}
}
