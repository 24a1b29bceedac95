import type { ProcessBackend } from '../backend/backend.ts';
import { observe } from '../batch/observe.ts';
import { retry } from '../batch/retry.ts';
import { runAll } from '../batch/run-all.ts';
import { splitArguments } from '../batch/split-arguments.ts';
import { callSite, type Dialect } from '../call/call.ts';
import { parseCommandString } from '../call/command-string.ts';
import { listedSecrets } from '../call/parameters.ts';
import { raw } from '../call/raw.ts';
import { defaultShell } from '../command/program.ts';
import { isExecutable, which } from '../command/which.ts';
import { EXECA_CONVENTIONS } from '../dialect/execa.ts';
import { OWN_CONVENTIONS } from '../dialect/own.ts';
import { getCancelSignal, parentMessenger } from '../messages/to-parent.ts';
import { quoteWord } from '../quoting/quote.ts';
import { identifyShell } from '../quoting/shells.ts';
import { gate } from '../secrets/refusals.ts';
import { Secrets } from '../secrets/secrets.ts';
import { adoptClock } from '../system/clock.ts';
import { toPath } from '../system/paths.ts';
import { type Fields, hasMethod, invalid, isObject } from '../system/shapes.ts';
import type { Api } from '../types/index.ts';
import { createMethod } from './method.ts';

/** The whole API, over one backend. It starts nothing and adds no listener. `dialect` is for `polyspawn/execa`. */
export function createApi(backend: ProcessBackend, dialect: Dialect = {}): Api {
	if (!hasMethod(backend, 'spawn') || !isObject(backend.host) || !isObject(backend.capabilities)) {
		throw invalid('A backend', 'an object with `name`, `capabilities`, `host` and `spawn()`', backend);
	}
	const { host } = backend;
	if (host.clock) adoptClock(host.clock);
	const context = { backend, dialect, conventions: dialect.followsExeca ? EXECA_CONVENTIONS : OWN_CONVENTIONS };
	const binding = { context, options: dialect.defaults ?? {}, limits: [] };
	const gated = (parameters: readonly unknown[], action: () => unknown): unknown =>
		gate(() => new Secrets(listedSecrets([binding.options, ...parameters]), host), action);

	const api: Record<keyof Api, (...parameters: never[]) => unknown> = {
		run: createMethod(binding),
		runSync: createMethod({ ...binding, isSync: true }),
		runScript: createMethod({ ...binding, isScript: true }),
		$: createMethod({ ...binding, isDollar: true }),
		parseCommandString,
		raw,
		quote(text: unknown, shell: unknown = defaultShell(host)) {
			if (typeof text !== 'string') throw invalid('The first argument of `quote()`', 'a string', text);
			const path = toPath(shell, 'The second argument of `quote()`', host.platform);
			return quoteWord(identifyShell(path, host.platform), text);
		},
		which: (command: unknown, options?: Fields) => gated([options], () => which(host, command, options)),
		isExecutable: (path: unknown) => isExecutable(host, path),
		runAll(commands: unknown, options?: unknown): unknown {
			const site = callSite(api.runAll);
			return gated([options, ...(Array.isArray(commands) ? commands : [])], () =>
				runAll(context, commands, options, site),
			);
		},
		splitArguments: (command: unknown, args: unknown) => splitArguments(host, command, args),
		retry,
		observe(...parameters: unknown[]): unknown {
			const site = callSite(api.observe);
			return gated(parameters, () => observe(context, parameters, site));
		},
		sendMessage: (message: unknown, options?: unknown) =>
			parentMessenger(backend, 'sendMessage').sendMessage(message, options),
		getOneMessage: (options?: unknown) => parentMessenger(backend, 'getOneMessage').getOneMessage(options),
		getEachMessage: (options?: unknown) => parentMessenger(backend, 'getEachMessage').getEachMessage(options),
		getCancelSignal: () => getCancelSignal(backend),
	};
	// Here the checked, untyped implementation meets the types that follow the options.
	return api as unknown as Api;
}
