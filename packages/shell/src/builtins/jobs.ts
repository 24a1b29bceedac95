import { startTimer } from '../core.ts';
import type { Job } from '../state/runtime.ts';
import type { Shell } from '../state/shell.ts';
import { ignore } from '../system/errors.ts';
import { type Builtin, MissingFlag, readCount, readFlags } from './builtin.ts';

const UNKNOWN_JOB = 127;
const SECONDS: Readonly<Record<string, number>> = { m: 60, h: 3600, d: 86_400 };

/** The job that `$!` or `%1`, `%%` or `%-` names. */
export function findJob({ jobs }: Shell, name: string): Job | undefined {
	if (!name.startsWith('%')) return jobs.find(({ pid }) => pid === readCount(name));
	return /^%\d+$/.test(name)
		? jobs[Number(name.slice(1)) - 1]
		: jobs.at({ '%%': -1, '%+': -1, '%-': -2 }[name] ?? jobs.length);
}

/** `wait [job…]` */
export const wait: Builtin = async (shell, args) => {
	const { operands } = readFlags(args, '');
	shell.task.checkCaught();
	if (operands.length === 0) {
		await shell.task.until(Promise.all(shell.jobs.map(({ status }) => status)));
		shell.jobs.length = 0;
	}
	let status = 0;
	for (const name of operands) {
		if (!name.startsWith('%')) readCount(name);
		const job = findJob(shell, name);
		status = job ? await shell.task.until(job.status) : UNKNOWN_JOB;
	}
	return status;
};

/** `jobs [-p]` */
export const jobs: Builtin = (shell, args) => {
	const { flags } = readFlags(args, 'p');
	const describe = (job: Job, index: number): string =>
		!shell.runtime.jobs.has(job) ? '' : flags ? `${job.pid}\n` : `[${index + 1}] Running ${job.pid}\n`;
	return shell.write((shell.jobs.length > 0 ? shell.jobs : shell.outerJobs).map(describe).join(''));
};

/** `sleep seconds…`, each of which may have a fraction, and `s`, `m`, `h` or `d` after it. */
export const sleep: Builtin = (shell, args) => {
	const { operands } = readFlags(args, '', {});
	if (operands.length === 0) throw new Error('a time is needed');
	let seconds = 0;
	for (const operand of operands) {
		const [, number, unit = ''] = /^(\d+\.?\d*|\.\d+)([smhd])?$/.exec(operand) ?? [];
		if (number === undefined) throw new MissingFlag(`the time \`${operand}\``);
		seconds += Number(number) * (SECONDS[unit] ?? 1);
	}
	let cancel = ignore;
	const elapsed = new Promise<void>((resolve) => {
		cancel = startTimer(seconds * 1000, resolve).cancel;
	});
	return shell.task.until(elapsed).finally(cancel);
};
