import { codeOf } from '../errors.ts';

/** Sends a signal with `send`, and says whether it went out. Any fault but the process's being out of reach is thrown. */
export function trySignal(send: () => unknown): boolean {
	try {
		return send() !== false;
	} catch (error) {
		if (isOutOfReach(error)) return false;
		throw error;
	}
}

/** It has ended, or it belongs to another user. Deno says so with no code. */
const isOutOfReach = (error: unknown): boolean =>
	['ESRCH', 'EPERM'].includes(codeOf(error)) ||
	/^(NotFound|PermissionDenied)\b|\b(ESRCH|EPERM)\b|already terminated/.test(String(error));

/** Signals one process by its pid, and says whether it went out. It never signals a group. */
export function kill(pid: number, signal: number): boolean {
	if (pid <= 1) return false;
	// A test that mocks `process.kill` does not reach `child.kill()` on Node, so it must not leave our children running.
	const { mock, isSinonProxy } = process.kill as { mock?: unknown; isSinonProxy?: boolean };
	const beneath = (process as { _kill?: (pid: number, signal: number) => number })._kill;
	if ((mock || isSinonProxy) && beneath) return beneath(pid, signal) === 0;
	return trySignal(() => process.kill(pid, signal));
}
