import { startTimer } from '../core.ts';
import { NullDevice } from '../io/channel.ts';
import type { Job } from '../state/runtime.ts';
import type { Shell } from '../state/shell.ts';
import { ignore } from '../system/errors.ts';
import type { Place } from './place.ts';
import { FATAL_STATUS, runToEnd } from './subshell.ts';

/** Above every system's pids, so that a job that is no process is never taken for one. */
let nextJobNumber = 2 ** 30;

/** Starts `action` in a subshell, and goes on. If it is one program, `$!` is that program's pid. */
export async function startJob(
	shell: Shell,
	isOneCommand: boolean,
	action: (subshell: Shell, place: Place) => Promise<number>,
): Promise<void> {
	const subshell = shell.fork();
	subshell.descriptors.set(0, new NullDevice());
	let program: Pick<Job, 'pid' | 'isIndependent'> | undefined;
	let proceed = ignore;
	const started = new Promise<void>((resolve) => {
		proceed = resolve;
	});
	const onStart: Place['onStart'] = (pid, { wiring }) => {
		if (pid !== undefined) program = { pid, isIndependent: wiring.stdio.every((value) => typeof value !== 'object') };
		proceed();
	};
	const place = { isLast: true, onStart: isOneCommand ? onStart : undefined };
	const status = runToEnd(subshell, () => action(subshell, place)).catch((error) => {
		shell.runtime.fail(error);
		return FATAL_STATUS;
	});
	// A program starts before the event loop turns, unless it has to wait for something.
	const timer = startTimer(0, proceed);
	if (isOneCommand) await started;
	timer.cancel();

	const job: Job = { ...(program ?? { pid: nextJobNumber++, isIndependent: false }), task: subshell.task, status };
	shell.jobs.push(job);
	shell.lastJob = job.pid;
	shell.runtime.jobs.add(job);
	status.then(() => shell.runtime.jobs.delete(job));
}
