import { type Call, type Context, callSite } from '../call/call.ts';
import { isOptions, listedSecrets, mergeOptions, parseParameters } from '../call/parameters.ts';
import { runSynchronously } from '../execution/run-sync.ts';
import { Limit } from '../queue/limit.ts';
import { maskRefusal } from '../secrets/refusals.ts';
import { Secrets } from '../secrets/secrets.ts';
import { startSubprocess } from '../subprocess/subprocess.ts';
import type { Fields } from '../system/shapes.ts';

/** Any of `run`, `runSync`, `runScript` and `$`. The public types say what each takes and gives. */
export type Method = (...parameters: unknown[]) => unknown;

/** What tells one method from another, and what binding options adds to it. */
export interface Binding {
	readonly context: Context;
	readonly options: Fields;
	/** The `concurrency` of this instance and of those it was bound from, innermost first. */
	readonly limits: readonly Limit[];
	readonly isSync?: boolean;
	readonly isScript?: boolean;
	/** It is `$`, which has defaults for scripts. */
	readonly isDollar?: boolean;
}

/** A function that runs a command, or, given only options, returns one like itself with those options bound. */
export function createMethod(binding: Binding): Method {
	const method: Method = (...parameters) => {
		try {
			if (isOptions(parameters[0])) return createMethod(bind(binding, parameters[0]));
			const { wrapper = method } = binding.context.dialect;
			const call = createCall(binding, parameters, binding.isSync ? callSite(wrapper) : {});
			if (call.isSync) return runSynchronously(call);
			const subprocess = startSubprocess(call, binding.limits);
			// Taken while the child is starting, it delays nothing.
			callSite(wrapper, call.site);
			return subprocess;
		} catch (error) {
			throw maskRefusal(
				error,
				new Secrets(listedSecrets([binding.options, ...parameters]), binding.context.backend.host),
			);
		}
	};
	if (!binding.isDollar || binding.isSync) return method;
	const sync = createMethod({ ...binding, isSync: true });
	return Object.assign(method, { sync, s: sync });
}

function bind(binding: Binding, { concurrency, ...options }: Fields): Binding {
	const limits = concurrency === undefined ? binding.limits : [new Limit(concurrency), ...binding.limits];
	return { ...binding, limits, options: mergeOptions(binding.options, options) };
}

function createCall(binding: Binding, parameters: readonly unknown[], site: Call['site']): Call {
	const { context, isSync, isScript } = binding;
	const [words, given] = parseParameters(parameters, context.backend.host);
	let options = mergeOptions(binding.options, given);
	if (binding.isDollar) {
		const hasInput = (options.input ?? options.inputFile ?? options.stdio) !== undefined;
		const isStdinTaken = hasInput || options.terminal || options.ipc === 'stdio';
		options = mergeOptions({ preferLocal: true, ...(!isStdinTaken && { stdin: 'inherit' }) }, options);
	}
	return { context, words, options, site, isSync, isScript };
}
