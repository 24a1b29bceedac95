import { nodeProbe, type Probe } from '@polyspawn/compat';
import { isAllGranted, isGranted } from './permissions.ts';
import { deno } from './runtime.ts';

const SHELL = '/bin/sh';

function attempt(look: () => string): string | undefined {
	try {
		return look();
	} catch {
		return undefined;
	}
}

/** What the exit hooks need to know of a Deno process, found without its Node layer. */
export const probe: Probe = {
	isWorker: () => deno().mainModule === undefined,
	isTerminal: (descriptor) =>
		[deno().stdin, deno().stdout, deno().stderr][descriptor]?.isTerminal() ?? nodeProbe.isTerminal(descriptor),
	readOwn: (name) => (isAllGranted() ? attempt(() => deno().readTextFileSync(`/proc/self/${name}`)) : undefined),
	askShell: (script) =>
		isGranted('run', { command: SHELL })
			? attempt(() =>
					new TextDecoder().decode(new (deno().Command)(SHELL, { args: ['-c', script] }).outputSync().stdout),
				)
			: undefined,
	listensToAll: true,
	// Deno keeps its flags to itself. A script's own `--watch` is taken for one too, which only costs a watcher.
	restartsInPlace: (commandLine) => /[\0 ](--watch|--hmr|--unstable-hmr|watch[\0 ])/.test(commandLine),
	// `deno test` does so at SIGINT. Only flags and a log level come between the executable and its subcommand.
	exitsUnheard: (commandLine) => /deno[^\0 /]*([\0 ](-[^\0 ]+|trace|debug|info))*[\0 ]test([\0\s]|$)/.test(commandLine),
};
