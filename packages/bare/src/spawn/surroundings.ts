import type { EnvironmentChanges } from '@polyspawn/core';
import { isPosix, os } from '../runtime.ts';

/** An application may have installed `bare-process` as the global `process`, and a test may have replaced parts of it. */
const ownProcess = (): Partial<Pick<NodeJS.Process, 'env' | 'cwd'>> | undefined => Reflect.get(globalThis, 'process');

/** The directory that the caller sees. */
export const cwd = (): string => ownProcess()?.cwd?.() ?? os.cwd();

/** Where a child starts by default. The path of the real directory may no longer lead to it, so that is just `.`. */
export function defaultDirectory(): string {
	try {
		return cwd() === os.cwd() ? '.' : cwd();
	} catch {
		return '.';
	}
}

/** A variable as the caller sees it. */
export function getEnv(name: string): string | undefined {
	const variables = ownProcess()?.env;
	const value: unknown = variables ? variables[name] : os.getEnv(name);
	return typeof value === 'string' ? value : undefined;
}

/** This process's variables as they are now, with these changes. */
export function wholeEnvironment(changes?: EnvironmentChanges): Record<string, string> {
	// With no prototype, a variable may be named `__proto__`.
	const whole: Record<string, string> = Object.create(null);
	const variables = ownProcess()?.env;
	const names = changes?.inherit === false ? [] : variables ? Object.keys(variables) : os.getEnvKeys();
	for (const name of names) {
		const value = getEnv(name);
		if (value !== undefined) whole[name] = value;
	}
	for (const [name, value] of Object.entries(changes?.variables ?? {})) {
		const spellings = isPosix ? [name] : Object.keys(whole).filter((key) => key.toUpperCase() === name.toUpperCase());
		for (const spelling of spellings) delete whole[spelling];
		if (value !== undefined) whole[name] = value;
	}
	return whole;
}
