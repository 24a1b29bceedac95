import { mergeOptions } from './options.ts';
import { type Platform, runScript } from './run-script.ts';
import { createSession } from './session.ts';
import { fromTemplate, isTemplate } from './template.ts';
import type { ShellMethod, ShellOptions } from './types.ts';

/** A function that runs a template, or, given options, returns one like itself with those bound. */
export function createMethod(platform: Platform, options: ShellOptions = {}): ShellMethod {
	const method = (first: unknown, ...values: unknown[]): unknown => {
		if (isTemplate(first)) return runScript(platform, { ...fromTemplate(first, values), options, isStrict: true });
		if (typeof first !== 'string') return createMethod(platform, mergeOptions(options, first));
		throw new TypeError(
			'`sh` takes a template, so that values stay data. For plain text, use `sh.session().run(text)`.',
		);
	};
	return Object.assign(method, { session: () => createSession(platform, options) }) as ShellMethod;
}
