import { type EnvironmentChanges, UnsupportedError } from '@polyspawn/core';
import { readOwn } from './read-file.ts';
import { wellFormed } from './text.ts';

let inherited: Map<string, string> | undefined;

/** `process.env` lists a variable of 4096 bytes or more, but gives no value for it. Linux keeps those we started with. */
function longValue(name: string): string | undefined {
	inherited ??= new Map(
		Array.from(readOwn('environ')?.matchAll(/([^\0=]+)=([^\0]*)/g) ?? [], ([, key = '', value = '']) => [key, value]),
	);
	return inherited.get(name);
}

// `in` and `Object.hasOwn` are true of any name at all.
const listNames = (): string[] => Object.getOwnPropertyNames(process.env);

/** `Host.getEnv`. */
export function getEnv(name: string): string | undefined {
	const value = process.env[name];
	if (typeof value === 'string') return value;
	const long = longValue(name);
	return long !== undefined && listNames().includes(name) ? long : undefined;
}

/** The child's whole environment. Left to itself, `spawn` would drop the long values without a word. */
export function wholeEnvironment(env: EnvironmentChanges | undefined): Record<string, string> {
	const keyOf = (name: string): string => (process.platform === 'win32' ? name.toUpperCase() : name);
	const changes = Object.entries(env?.variables ?? {});
	const changed = new Set(changes.map(([name]) => keyOf(name)));
	// `spawn` also passes on the keys of a prototype.
	const whole: Record<string, string> = Object.create(null);
	const own = process.env;
	for (const name of env?.inherit === false ? [] : listNames()) {
		if (changed.size === 0 || !changed.has(keyOf(name))) whole[name] = own[name] ?? longValue(name) ?? refuse(name);
	}
	for (const [name, value] of changes) if (value !== undefined) whole[name] = wellFormed(value);
	return whole;
}

function refuse(name: string): never {
	const detail = 'It cannot read back a value of 4096 bytes or more. Set or remove it with the `env` option.';
	throw new UnsupportedError(`process.env.${name}`, 'fibjs', detail);
}
