import type { SpawnRequest } from '@polyspawn/core';
import { has } from './version.ts';

/** `start`, without the faults that the first releases of Bun 1.2 have in every way of starting a process. */
export function withoutEarlyFaults<Request extends SpawnRequest, Started>(
	start: (request: Request) => Started,
): (request: Request) => Started {
	return (request) => {
		try {
			// They leave out an empty argument, but pass a NUL on, where it ends the string at once.
			return start(has('emptyArguments') ? request : { ...request, args: request.args.map((text) => text || '\0') });
		} catch (error) {
			// They give some codes only at the start of the message.
			const failure = error as NodeJS.ErrnoException;
			const code = failure.code ?? /^E[A-Z\d]+\b/.exec(failure.message)?.[0];
			throw code === failure.code ? error : Object.assign(failure, { code });
		}
	};
}
