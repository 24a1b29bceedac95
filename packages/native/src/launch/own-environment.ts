// Copying `process.env` is a tenth of a quick command's time. Most children can be given the C library's own list.
import { builtin, nodeProbe } from '@polyspawn/compat';
import { koffi, library } from '../system/libc.ts';

/** A name that nobody else has a use for. */
const PROBE = 'POLYSPAWN_IS_THIS_THE_REAL_ENVIRONMENT';

let checked: { readonly view: object; readonly environ: unknown } | undefined;

/**
 * The address of this process's variables, if those are what `process.env` shows. In a worker, under Jest and once a
 * test has replaced it, it is a copy that the C library knows nothing of.
 */
export function ownEnvironment(): bigint | undefined {
	const view = process.env;
	if (checked?.view !== view) checked = { view, environ: writesThrough(view) ? library.symbol('environ') : undefined };
	// Setting a variable can move the list.
	return checked.environ === undefined ? undefined : koffi.decode(checked.environ, 'void *');
}

function writesThrough(view: NodeJS.ProcessEnv): boolean {
	if (nodeProbe.isWorker() || builtin('node:util').types.isProxy(view) || !Reflect.set(view, PROBE, '1')) return false;
	const seen = library.func('getenv', 'str', ['str'])(PROBE);
	delete view[PROBE];
	return seen === '1';
}
