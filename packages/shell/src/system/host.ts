import { backend, type Host } from 'polyspawn';
import { adoptClock, pathsOf } from '../core.ts';

/** The world around this process. A script's files and variables are real, whichever backend starts its programs. */
export const host: Host = backend.host;

// This package has its own copy of the core's clock.
if (host.clock) adoptClock(host.clock);

/** Whether this is Windows. */
export const isWindows = host.platform === 'win32';

/** Whether there is a `/bin/sh`. */
export const hasSystemShell = (): boolean => !isWindows && host.files.stat('/bin/sh')?.isExecutable === true;

/** This platform's rules for paths. */
export const paths = pathsOf(host.platform);

/** Whether a path does not depend on the current directory. */
export const isAbsolute = (path: string): boolean => (isWindows ? /^([a-z]:)?[\\/]/i : /^\//).test(path);

/** `path` as seen from the folder `base`. As in the system, `..` after a link leads to the parent of its target. */
export function locate(base: string, path: string): string {
	if (path === '') return path;
	if (isWindows) return paths.resolve(base, path) + (/[^:][\\/]$/.test(path) ? '\\' : '');
	return isAbsolute(path) ? path : `${base === '/' ? '' : base}/${path}`;
}

/** This process's environment, as it is now. */
export function readEnvironment(): Map<string, string> {
	const environment = new Map<string, string>();
	// fibjs lists a long variable, but only the host can read it.
	for (const name of Object.getOwnPropertyNames(process.env)) {
		const value = host.getEnv(name);
		if (value !== undefined) environment.set(name, value);
	}
	return environment;
}

/** Runs `action`, which must not wait, with this process's file mode mask set. Without a mask it just runs it. */
export function withUmask<Result>(mask: number | undefined, action: () => Result): Result {
	if (mask === undefined) return action();
	const original = process.umask(mask);
	try {
		return action();
	} finally {
		process.umask(original);
	}
}
