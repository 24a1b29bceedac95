import type { ExitStatus, Result } from 'polyspawn';
import { startTimer } from '../core.ts';
import type { Job } from '../state/runtime.ts';
import type { Shell } from '../state/shell.ts';
import { Task } from '../state/task.ts';
import { ignore } from '../system/errors.ts';
import type { Started } from './launch.ts';
import type { Wiring } from './wiring.ts';

/** An output that has been silent for this many checks since the exit has none of the program's own bytes left. */
const QUIET_CHECKS = 4;
const CHECK_MILLISECONDS = 25;

/** How a program ended, as far as the shell cares. */
export type Ending = Pick<Result, 'exitCode' | 'signal' | 'failed' | 'cause' | 'isCanceled' | 'hint'>;

/**
 * Waits for a program and its output. If it has left a server behind that holds its output open, the shell goes on, as
 * any shell does, and the rest of that output is relayed as a background job's is.
 */
export function awaitEnding(shell: Shell, started: Started, wiring: Wiring): Promise<Ending> {
	const { result, exited } = started;
	if (!exited) return result;
	return new Promise((resolve, reject) => {
		let cancel: (() => void) | undefined = ignore;
		const check = (status: ExitStatus, quietChecks: number, activity: number): void => {
			if (!cancel || status.code === undefined) return;
			if (quietChecks === QUIET_CHECKS) {
				keepRelaying(shell, started);
				resolve({ exitCode: status.code, failed: status.code !== 0, isCanceled: false });
				return;
			}
			cancel = startTimer(CHECK_MILLISECONDS, () => {
				const isQuiet = wiring.activity === activity && wiring.writes === 0;
				check(status, isQuiet ? quietChecks + 1 : 0, wiring.activity);
			}).cancel;
		};
		exited.then((status) => check(status, 0, wiring.activity), ignore);
		result.then(resolve, reject).finally(() => {
			cancel?.();
			cancel = undefined;
		});
	});
}

function keepRelaying({ descriptors, runtime, task: parent }: Shell, { pid, result, kill }: Started): void {
	const held = descriptors.copy();
	const task = new Task(parent);
	task.programs.add(kill);
	const finish = (): number => {
		held.closeAll();
		task.end();
		runtime.jobs.delete(job);
		return 0;
	};
	// The pid may be another process's by now, so it is negative, which nothing can name.
	const job: Job = { pid: -(pid as number), task, status: result.then(finish, finish), isIndependent: false };
	runtime.jobs.add(job);
}
