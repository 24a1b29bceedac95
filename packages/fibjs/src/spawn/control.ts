import type { ExitStatus } from '@polyspawn/core';
import type { Child } from '../runtime.ts';

/** It has the same number everywhere. */
export const SIGKILL = 9;

/** What `join` gave. The `exit` event can be missed, and reports death by a signal as code 0. */
export function toStatus(result: number): ExitStatus {
	// A Windows status such as 0xC0000005 comes as a negative number too.
	return result < 0 && result > -128 ? { signal: -result } : { code: result >>> 0 };
}

/** Signals a child unless it has been reaped, which fibjs does on another thread before it tells us. */
export function kill(child: Child, signal: number): boolean {
	if (hasExited(child)) return false;
	try {
		// By number: it maps names to the numbers of macOS, wherever it runs.
		child.kill(signal);
		return true;
	} catch {
		return false;
	}
}

function hasExited(child: Child): boolean {
	try {
		return child.exitCode !== undefined;
	} catch {
		return false; // That is how it says that the process is running.
	}
}
