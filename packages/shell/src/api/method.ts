import { mergeOptions } from './options.ts';
import { masked, type Platform, runScript } from './run-script.ts';
import { createSession } from './session.ts';
import { fromTemplate, isTemplate } from './template.ts';
import type { ShellMethod, ShellOptions } from './types.ts';

/** A function that runs a template, or, given options, returns one like itself with those bound. */
export function createMethod(platform: Platform, options: ShellOptions = {}): ShellMethod {
	// Bun finds a function in a stack by its name, so this must not share that of the core's.
	const sh = (first: unknown, ...values: unknown[]): unknown => {
		try {
			if (isTemplate(first))
				return runScript(platform, { ...fromTemplate(first, values), options, isStrict: true, wrapper: sh });
			if (typeof first !== 'string') return createMethod(platform, mergeOptions(options, first));
		} catch (error) {
			throw masked(error, options);
		}
		throw new TypeError(
			'`sh` takes a template, so that values stay data. For plain text, use `sh.session().run(text)`.',
		);
	};
	return Object.assign(sh, { session: () => createSession(platform, options) }) as ShellMethod;
}
