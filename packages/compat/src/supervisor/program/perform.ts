import { type ExitStatus, Supervision, type SyncOutcome } from '@polyspawn/core';
import { trySignal } from '../../host/kill.ts';
import type { Job, Reply } from '../job.ts';
import { load } from './load.ts';
import { STARTERS, type Started } from './starters.ts';
import { runSurvey } from './survey.ts';

/** Runs a job's process to its end. Never rejects. */
export async function perform(job: Job): Promise<Reply> {
	try {
		const started = STARTERS[job.starter](job);
		const outcome = await supervise(job, process.platform === 'win32' ? withoutSignals(started, job) : started);
		return { ...outcome, output: outcome.output.map((bytes) => bytes?.buffer as ArrayBuffer | undefined) };
	} catch (error) {
		const { name, message, code } = error as NodeJS.ErrnoException;
		return { error: { name, message, code } };
	}
}

async function supervise(job: Job, child: Started): Promise<SyncOutcome> {
	if (child.pid === undefined) await child.exited;
	const pipes = job.stdio.map(({ type }, each) =>
		type === 'input' || type === 'output' ? child.pipe(each) : undefined,
	);
	return new Promise<SyncOutcome>((resolve, fail) => {
		let survey: SyncOutcome['survey'];
		const kill = (signal: number): boolean => {
			survey ??= job.survey && { pid: child.pid as number, output: runSurvey(job.survey) };
			try {
				return trySignal(() => child.kill(signal));
			} catch (error) {
				fail(error);
				return false;
			}
		};
		const finish = (outcome: SyncOutcome): void => resolve({ ...outcome, survey });
		const supervision = new Supervision(job, { platform: process.platform, kill, finish });
		for (const [descriptor, pipe] of pipes.entries()) {
			if (job.stdio[descriptor]?.type === 'input') pipe?.send?.(new Uint8Array(job.input[descriptor] ?? []));
			else pipe?.read?.((chunk) => supervision.output(descriptor, chunk) || pipe.close());
		}
		child.exited.then((status) => supervision.exited(status), fail);
	}).finally(() => {
		for (const pipe of pipes) pipe?.close();
	});
}

/** Windows has no signals: each one terminates, and is then reported as the cause. */
function withoutSignals(child: Started, { windowsTaskkill, options }: Job): Started {
	let cause: ExitStatus | undefined;
	const endTree = (file: string): boolean =>
		load<typeof import('node:child_process')>('node:child_process').spawnSync(
			file,
			['/F', '/T', '/PID', `${child.pid}`],
			{
				env: (options as { env?: NodeJS.ProcessEnv }).env,
				stdio: 'ignore',
				windowsHide: true,
			},
		).status === 0;
	const kill = (signal: number): boolean => {
		if (windowsTaskkill && endTree(windowsTaskkill)) cause ??= { signal };
		else if (child.kill(9) !== false) cause ??= { signal };
		return cause !== undefined;
	};
	return { ...child, kill, exited: child.exited.then((status) => cause ?? status) };
}
