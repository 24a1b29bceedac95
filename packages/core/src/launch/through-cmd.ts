import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { childVariable } from '../command/environment.ts';
import { systemProgram } from '../command/lookup.ts';
import { hideFromCmd, quoteArgument } from '../quoting/cmd.ts';
import { taskkillPath } from '../termination/taskkill.ts';

const LONGEST_LINE = 8191;
/** The variables that cmd has without their being in the environment. */
const CMD_VARIABLES = /^(cd|date|time|random|errorlevel|cmdcmdline|cmdextversion|__cd__|__appdir__)$/i;

/** Nothing escapes `%` inside quotes, but an empty slice of `%cd%` after each one keeps them from pairing up. */
const breakPercents = (text: string): string => text.replaceAll('%', '%%cd:~,%');

/**
 * The request for a `.cmd` or `.bat` file. cmd reads its arguments twice, here and where the file uses them, and only
 * quotes last through both.
 */
export function runBatchFile(request: SpawnRequest, host: Host): SpawnRequest {
	const { args, env, windowsVerbatimArguments } = request;
	if (windowsVerbatimArguments) return throughCmd(request, args, host);
	// A file that passes its arguments on with `call` has them expanded once more, which nothing here can prevent.
	for (const [, name = ''] of args.join(' ').matchAll(/%(?=([^%:]+)(?::[^%]*)?%)/g)) {
		if (CMD_VARIABLES.test(name) || childVariable(env, name, host) !== undefined) {
			throw new TypeError(`A batch file cannot be given "%${name}%" as text: cmd may replace it with the variable.`);
		}
	}
	const quote = (text: string): string =>
		/^[\w./:\\@+-]+$/.test(text) ? text : breakPercents(quoteArgument(text, '""'));
	return throughCmd(request, args.map(quote), host);
}

/** The request for an executable, with `2>&1`. */
export function mergeThroughCmd(request: SpawnRequest, host: Host): SpawnRequest {
	const { args, windowsVerbatimArguments } = request;
	const words = windowsVerbatimArguments ? args : args.map((text) => quoteArgument(text, '\\"'));
	return throughCmd(request, [...words.map(hideFromCmd), '2>&1'], host);
}

function throughCmd(request: SpawnRequest, words: readonly string[], host: Host): SpawnRequest {
	const line = [`"${breakPercents(request.file)}"`, ...words].join(' ');
	if (/[\r\n]/.test(line)) throw new TypeError('cmd cannot be given an argument that contains a line break.');
	// No AutoRun, slices on, and `!name!` off, whatever the registry says.
	return cmdRequest(request, ['/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`], host);
}

/** The request, run by cmd with these arguments. cmd stays as the program's parent, so the two are ended together. */
export function cmdRequest(request: SpawnRequest, args: readonly string[], host: Host): SpawnRequest {
	// It would run the command in the Windows folder instead.
	if ((request.cwd ?? host.cwd()).startsWith('\\\\')) {
		throw new TypeError('cmd cannot run in a network folder. Map it to a drive letter, or set `cwd`.');
	}
	const file = systemProgram('cmd.exe', host);
	if ([file, ...args].join(' ').length > LONGEST_LINE) throw Object.assign(new Error('E2BIG'), { code: 'E2BIG' });
	return {
		...request,
		file,
		args,
		argv0: undefined,
		windowsVerbatimArguments: true,
		windowsTaskkill: taskkillPath(host),
	};
}
