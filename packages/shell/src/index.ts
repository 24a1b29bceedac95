import { type Api, createApi } from 'polyspawn';
import { createMethod } from './api/method.ts';
import type { ShellMethod } from './api/types.ts';
import { invalid } from './core.ts';
import { shellBackend } from './system/backend.ts';
import { realFiles } from './system/files.ts';

export type { RunningScript, ShellMethod, ShellOptions, ShellSession, ShellValue } from './api/types.ts';
export { ShellSyntaxError } from './parsing/syntax-error.ts';

/** Runs a script in the POSIX shell language, in this process, the same on every runtime and system. */
export const sh: ShellMethod = createMethod({ api: createApi(shellBackend), files: realFiles, isReal: true });

/** An `sh` whose programs are started by this API, such as a fake backend's. Its built-ins still act on real files. */
export function createShell(api: Api): ShellMethod {
	if (typeof api?.run !== 'function' || typeof api.which !== 'function') {
		throw invalid('The argument of `createShell()`', 'an API, as `createApi(backend)` gives', api);
	}
	return createMethod({ api, files: realFiles, isReal: false });
}
