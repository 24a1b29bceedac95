import { fileURLToPath } from 'node:url';
import { show } from '../text/show.ts';

/** A path, or a `file:` URL. */
export type PathLike = string | { readonly href: string };

export function toPath(method: string, value: PathLike): string {
	if (typeof value === 'string' && value !== '') return value;
	if (typeof value === 'object' && typeof value?.href === 'string') return fileURLToPath(value.href);
	throw new TypeError(`${method}() takes a string that is not empty, or a file URL, not ${show(value)}.`);
}

export function toMilliseconds(subject: string, value: number): number {
	if (typeof value === 'number' && value >= 0) return value;
	throw new TypeError(`${subject} takes a number of milliseconds, not ${show(value)}.`);
}

export function toFunction<Value>(method: string, value: Value): Value {
	if (typeof value === 'function') return value;
	throw new TypeError(`${method}() takes a function, not ${show(value)}.`);
}

/** Sorts out `(args?, options?)`, where the options may take the place of the arguments. */
export function toCommand<Options extends object>(
	method: string,
	args: readonly string[] | Options | undefined,
	options: Options | undefined,
): [args: readonly string[] | undefined, options: Options] {
	if (Array.isArray(args)) return [args, options ?? ({} as Options)];
	if (args === undefined || typeof args === 'object') return [undefined, (args ?? options ?? {}) as Options];
	throw new TypeError(`${method}() takes its arguments as an array, not ${show(args)}.`);
}
