import path from 'node:path';
import { kindOf } from '../../files/entries.ts';

/** Gives a function that loads a package, a built-in module or a JSON file as `script` would with `require`. */
export async function createRequireFrom(): Promise<(script: string, id: string) => unknown> {
	if (process.versions.fibjs !== undefined) return requireOnFibjs;
	const { createRequire } = await import('node:module');
	return (script, id) => createRequire(script)(id);
}

// fibjs has no `createRequire`, and only ever loads this package as CommonJS.
function requireOnFibjs(script: string, id: string): unknown {
	if (id.startsWith('.')) return module.require(path.resolve(script, '..', id));
	for (let folder = script; folder !== path.dirname(folder); folder = path.dirname(folder)) {
		const candidate = path.join(path.dirname(folder), 'node_modules', id);
		if (kindOf(candidate) !== 'missing' || kindOf(`${candidate}.js`) === 'file') return module.require(candidate);
	}
	try {
		return module.require(id.replace(/^node:/, ''));
	} catch (cause) {
		// Its own error does not name the module.
		throw new Error(`Cannot find module '${id}'`, { cause });
	}
}
