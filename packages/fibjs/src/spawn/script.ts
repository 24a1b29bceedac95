import { builtin, type Child, type NativeStdio } from '../runtime.ts';

interface ScriptOptions {
	readonly stdio?: readonly NativeStdio[];
	readonly detached?: boolean;
	readonly uid?: number;
	readonly gid?: number;
}

/** Starts a shell script of the adapter's own, out of reach of the user's environment. */
export const startScript = (script: string, args: readonly string[], options?: ScriptOptions): Child =>
	builtin('child_process').spawn('/bin/sh', ['-c', script, 'polyspawn', ...args], {
		stdio: 'ignore',
		cwd: '/',
		env: { PATH: '/usr/bin:/bin' },
		...options,
	});

/** A text as one word of such a script. */
export const word = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
