import { startTimer } from '../core.ts';
import { NullDevice } from '../io/channel.ts';
import { literalText, type Statement } from '../parsing/tree.ts';
import type { Job } from '../state/runtime.ts';
import type { Shell } from '../state/shell.ts';
import { ignore } from '../system/errors.ts';
import type { Place } from './place.ts';
import { FATAL_STATUS, runToEnd } from './subshell.ts';

/** Above every system's pids, so that a job that is no process is never taken for one. */
let nextJobNumber = 2 ** 30;

/** More promise steps than a command takes to reach its program, if it waits for nothing. */
const STEPS_TO_START = 5000;

/** Starts `action`, which runs `statement`, in a subshell, and goes on. If that is one program, `$!` is its pid. */
export async function startJob(
	shell: Shell,
	statement: Statement,
	action: (subshell: Shell, place: Place) => Promise<number>,
): Promise<void> {
	const mayBeProgram = mayBeOneProgram(shell, statement);
	const subshell = shell.fork();
	subshell.descriptors.set(0, new NullDevice());
	let program: Pick<Job, 'pid' | 'isIndependent'> | undefined;
	let hasStarted = false;
	let proceed = ignore;
	const started = new Promise<void>((resolve) => {
		proceed = resolve;
	});
	const onStart: Place['onStart'] = (pid, { wiring }) => {
		if (pid !== undefined) program = { pid, isIndependent: wiring.stdio.every((value) => typeof value !== 'object') };
		hasStarted = true;
		proceed();
	};
	const run = async (): Promise<number> => {
		// A fork takes a moment, so in other shells the next command comes first.
		if (!mayBeProgram) await started;
		return action(subshell, { isLast: true, onStart: mayBeProgram ? onStart : undefined });
	};
	const status = runToEnd(subshell, run).catch((error) => {
		shell.runtime.fail(error);
		return FATAL_STATUS;
	});
	// A program starts before the event loop turns, unless it has to wait for something.
	startTimer(0, proceed);
	if (mayBeProgram) await started;
	// On fibjs a timer also fires during a blocking call, when the job is still on its way to its program.
	for (let step = 0; mayBeProgram && !hasStarted && step < STEPS_TO_START; step++) await undefined;

	const job: Job = { ...(program ?? { pid: nextJobNumber++, isIndependent: false }), task: subshell.task, status };
	shell.jobs.push(job);
	shell.lastJob = job.pid;
	shell.runtime.jobs.add(job);
	status.then(() => shell.runtime.jobs.delete(job));
}

function mayBeOneProgram(shell: Shell, { pipelines }: Statement): boolean {
	const [command, ...others] = pipelines.flatMap(({ commands }) => commands);
	if (command?.type !== 'simple' || others.length > 0) return false;
	const name = literalText(command.words[0]) ?? '';
	return !shell.functions.has(name) && !shell.runtime.interpreter.kindOf(name);
}
