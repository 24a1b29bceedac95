import type { SpawnOptions } from 'node:child_process';
import { builtin } from '../load.ts';
import type { Reply, Supervisor } from './job.ts';
import { PROGRAM } from './program.generated.ts';

const PERMISSION_FLAG = /^--(experimental-permission|permission|allow-[a-z-]+)(=|$)/;

/** Supervises from a second Node, with this one's permissions. It is for where threads are forbidden. */
export const superviseInProcess: Supervisor = (job) => {
	const { serialize, deserialize } = builtin('node:v8');
	// The job and the reply take its stdin and stdout, so what the child inherits gets there under higher numbers.
	const passed: number[] = [];
	const stdio = job.stdio.map((slot, descriptor) =>
		slot.type === 'inherit' ? passed.push(slot.descriptor) + 2 : (job.options as SpawnOptions).stdio?.[descriptor],
	);
	const flags = process.execArgv.filter((flag) => PERMISSION_FLAG.test(flag) && !/^--allow-fs-\w+$/.test(flag));
	const { error, status, stdout } = builtin('node:child_process').spawnSync(
		process.execPath,
		[...flags, '-e', PROGRAM],
		{
			input: serialize({ ...job, options: { ...job.options, stdio } }),
			stdio: ['pipe', 'pipe', 'ignore', ...passed],
			env: { ...process.env, NODE_OPTIONS: '' },
			maxBuffer: Number.POSITIVE_INFINITY,
			windowsHide: true,
		},
	);
	if (status === 0) return deserialize(stdout) as Reply;
	throw error ?? new Error('The process that supervised this synchronous run was ended before it.');
};
