import { builtin, closeAllOnExec, codeOf } from '@polyspawn/compat';
import type { SpawnRequest } from '@polyspawn/core';
import { has } from './version.ts';

/** Whether this Bun gives a child every file that is open. */
export const leaksFiles = (): boolean => !has('closeOnExec') && process.platform === 'linux';

/** `start`, without the faults that older versions of Bun have in every way of starting a process. */
export function withoutEarlyFaults<Request extends SpawnRequest, Started>(
	start: (request: Request) => Started,
): (request: Request) => Started {
	if (has('cleanFailures')) return start;
	return (given) => {
		// They leave out an empty argument, but pass a NUL on, where it ends the string at once.
		const request = has('emptyArguments') ? given : { ...given, args: given.args.map((text) => text || '\0') };
		try {
			if (hasRunOut) requireDescriptors(2 * request.stdio.length + 2);
			if (leaksFiles()) closeAllOnExec(builtin);
			return startAnywhere(start, request);
		} catch (error) {
			// They give some codes only at the start of the message.
			const failure = error as NodeJS.ErrnoException;
			const code = failure.code ?? /^E[A-Z\d]+\b/.exec(failure.message)?.[0];
			hasRunOut ||= code === 'EMFILE';
			throw code === failure.code ? error : Object.assign(failure, { code });
		}
	};
}

/** They go to this process's directory by its name, which fails once that has been deleted or renamed. */
function startAnywhere<Request extends SpawnRequest, Started>(
	start: (request: Request) => Started,
	request: Request,
): Started {
	try {
		return start(request);
	} catch (error) {
		if (request.cwd !== undefined || codeOf(error) !== 'ENOENT') throw error;
		return start({ ...request, cwd: '.' });
	}
}

/** A start that runs out of descriptors leaks those that it got, so after the first, room is looked for beforehand. */
let hasRunOut = false;

function requireDescriptors(count: number): void {
	const { openSync, closeSync } = builtin('node:fs');
	const opened: number[] = [];
	try {
		while (opened.length < count) opened.push(openSync(builtin('node:os').devNull, 'r'));
	} finally {
		for (const descriptor of opened) closeSync(descriptor);
	}
}
