import { isCompiled } from './host/compiled.ts';

interface Builtins {
	'bun:ffi': unknown;
	'node:buffer': typeof import('node:buffer');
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
	'node:v8': typeof import('node:v8');
	'node:worker_threads': typeof import('node:worker_threads');
}

interface Imports {
	readonly 'node:child_process'?: Builtins['node:child_process'];
	readonly 'node:module'?: Pick<Builtins['node:module'], 'createRequire'>;
}

const loaded: Partial<Builtins> = {};
let imported: Imports = {};

/**
 * Takes the modules that an entry point for Node has imported in the ordinary way. Only such an import is seen by a
 * test runner's mocks, and before Node 20.16 an ES module has no other way to reach a built-in.
 */
export function adoptImports(modules: Imports): void {
	imported = modules;
}

/** A built-in module, loaded on first use: importing them all up front would cost more than the rest of the library. */
export function builtin<Id extends keyof Builtins>(id: Id): Builtins[Id] {
	loaded[id] ??= process.getBuiltinModule?.(id) ?? ownRequire()(id);
	return loaded[id] as Builtins[Id];
}

/** The class `Buffer`, which before Deno 2.4 is a global only inside npm packages. */
export const bufferClass = (): typeof Buffer => globalThis.Buffer ?? builtin('node:buffer').Buffer;

type Starter = 'spawn' | 'spawnSync';

/** A function of `node:child_process`, or a test's mock of it, whether that replaced the module or the one function. */
export function childProcess<Name extends Starter>(name: Name): Builtins['node:child_process'][Name] {
	const fromImport = imported['node:child_process']?.[name];
	return fromImport && !isNodes(fromImport, name) ? fromImport : builtin('node:child_process')[name];
}

/** The same function for this library's own helper processes, which a test's spy is not to see. */
export function unmocked<Name extends Starter>(name: Name): Builtins['node:child_process'][Name] {
	const fromImport = imported['node:child_process']?.[name];
	return fromImport && isNodes(fromImport, name) ? fromImport : builtin('node:child_process')[name];
}

/** On Node, whether something has taken the place of a function of `node:child_process`. */
export const isMocked = (name: Starter): boolean => !isNodes(childProcess(name), name);

/** A mock may be older than this module and may copy the function's name, so only the source tells them apart. */
const isNodes = (candidate: unknown, name: Starter): boolean =>
	Function.prototype.toString.call(candidate).startsWith(`function ${name}(file, args, options)`);

/** Bundled into CommonJS, this module has no URL. */
function ownRequire(): NodeJS.Require {
	if (!import.meta.url) return require;
	const modules = process.getBuiltinModule?.('node:module') ?? imported['node:module'] ?? require('node:module');
	return modules.createRequire(import.meta.url);
}

/** In a bundle of webpack's, the runtime's own `require`. */
declare const __non_webpack_require__: NodeJS.Require;
declare const __webpack_require__: unknown;

/** A `require` that can find a package: the one beside this code, or else the one beside a compiled program. */
function requireFor(name: string): NodeJS.Require {
	// webpack replaces `import.meta.url` with the path that this file had when it was bundled.
	const own = typeof __webpack_require__ === 'function' ? __non_webpack_require__ : ownRequire();
	if (canFind(own, name) || !isCompiled()) return own;
	return builtin('node:module').createRequire(process.execPath);
}

function canFind(load: NodeJS.Require, name: string): boolean {
	try {
		return Boolean(load.resolve(name));
	} catch {
		return false;
	}
}

/** An installed package, loaded on first use and left out of a user's bundle. Throws when it is missing. */
export const installed = (name: string): unknown => requireFor(name)(name);

/** The path of a file of an installed package. */
export const locate = (name: string): string => requireFor(name).resolve(name);

/** cross-spawn, which only Windows needs. */
export function crossSpawn(): unknown {
	try {
		// Spelt out so that a user's bundler takes it along. An ES module that is not bundled has no `require`.
		return require('cross-spawn');
	} catch {
		return installed('cross-spawn');
	}
}
