import { bunStatus, spawnSupervised, superviseInThread, totalBytes, wholeEnvironment } from '@polyspawn/compat';
import type { SyncOutcome, SyncRequest } from '@polyspawn/core';
import { leaksFiles } from './early-faults.ts';
import { bun } from './runtime.ts';
import { bunOptions, toStdio } from './spawn.ts';
import { has } from './version.ts';

/** Runs a process through `Bun.spawnSync`, unless it has limits or extra descriptors, which that cannot honour. */
export function spawnSync(request: SyncRequest): SyncOutcome {
	const { file, args, input, killSignal } = request;
	const stdio: unknown[] = request.stdio.map(toStdio);
	if (input[0]?.length === 0) stdio[0] = 'ignore';
	const options = { ...bunOptions(request), stdio };
	const hasExtraPipes = stdio.slice(3).some((each) => each === 'pipe' || each === 'socket-fd');
	// A tool of the library's own needs no limit, and may have to run as this process exits, when no thread can start.
	const isTooOld = !has('syncOutput') && !request.isTool && stdio.includes('pipe');
	if (request.limited || hasExtraPipes || isTooOld) {
		return spawnSupervised(request, 'bun', superviseInThread, {
			starter: 'bun',
			leaksFiles: leaksFiles(),
			options: { ...options, env: { ...wholeEnvironment(request.env) } },
		});
	}

	if (input[0]?.length) stdio[0] = input[0];
	const limit = totalBytes(request);
	const maxBuffer = Number.isFinite(limit) ? limit : undefined;
	const ended = bun().spawnSync([file, ...args], {
		...options,
		maxBuffer,
		killSignal,
	});
	// For a shared descriptor, Bun gives its number in place of the output.
	const output = [undefined, ended.stdout, ended.stderr].map((bytes, index) =>
		stdio[index] === 'pipe' ? bytes : undefined,
	);
	return { status: bunStatus(ended, ended.resourceUsage), output };
}
