import { deno } from './runtime.ts';

const EXEC_FORMAT_ERROR = /\(os error 8\)$/;

/** `start`, whose ENOEXEC has its `code`. Deno 2.5 to 2.7 give none, and leave a script with no `#!` to the caller. */
export const withErrorCodes =
	<Request, Started>(start: (request: Request) => Started) =>
	(request: Request): Started => {
		try {
			return start(request);
		} catch (error) {
			const failure = error as NodeJS.ErrnoException;
			const isBare = !failure.code && deno().build.os !== 'windows' && EXEC_FORMAT_ERROR.test(failure.message);
			throw isBare ? Object.assign(failure, { code: 'ENOEXEC' }) : error;
		}
	};
