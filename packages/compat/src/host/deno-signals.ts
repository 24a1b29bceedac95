import { signalName } from '@polyspawn/core';
import { trySignal } from './kill.ts';

// It is here because the supervisor's thread needs it as well as the adapter.

declare const Deno: {
	readonly build: { readonly os: string };
	readonly Command: new (file: string, options: object) => { outputSync(): { readonly code: number } };
	kill(pid: number, signal: string): void;
};

/** The highest signal that has a name. */
const LAST_NAMED_SIGNAL = 31;

/**
 * Signals one process on Deno, and says whether it went out. `send` is given the signal's name, since numbers came only
 * with Deno 2.6. No version takes a signal that has no name, which `sh` does.
 */
export function signalOnDeno(pid: number, signal: number, send = (name: string) => Deno.kill(pid, name)): boolean {
	if (pid <= 1) return false;
	if (signal === 0) return trySignal(() => process.kill(pid, 0));
	const { os } = Deno.build;
	if (signal <= LAST_NAMED_SIGNAL) return trySignal(() => send(signalName(signal, os === 'windows' ? 'win32' : os)));
	try {
		return signalThroughShell('/bin/sh', pid, signal);
	} catch {
		return signalThroughShell('sh', pid, signal);
	}
}

/** Signals one process on Deno with a shell's `kill`, and says whether it went out. */
export const signalThroughShell = (shell: string, pid: number, signal: number): boolean =>
	pid > 1 && new Deno.Command(shell, { args: ['-c', `kill -${signal} ${pid}`] }).outputSync().code === 0;
