import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { findTool } from '../command/lookup.ts';
import { quoteFor } from '../quoting/quote.ts';
import { ifAllowed } from '../system/permission.ts';
import { requireProgram } from './program-path.ts';
import { carryThroughEnv, listNames, lostByBash, ownedByShell, restoreVariables } from './shell-variables.ts';

/** What `execThroughShell` has the shell do. */
export interface ShellSteps {
	/** Commands to run first, such as `ulimit -c 0`. */
	readonly before?: string;
	/** Redirections for the program, such as `2>&1`. */
	readonly redirections?: string;
	/** The steps need more than a POSIX shell, as a descriptor above 9 does. */
	readonly needsBash?: boolean;
}

const BASH_PATHS = ['/bin/bash', '/usr/bin/bash', '/usr/local/bin/bash'];

/**
 * The same request, started by a POSIX shell that does what the runtime cannot and then becomes the program, so the
 * pid and the exit status stay the program's own. `argv0` is honoured, which takes bash. A program that cannot start
 * throws here, with the code that a direct spawn would give, since the shell would only exit with 127.
 */
export function execThroughShell(
	request: SpawnRequest,
	host: Host,
	{ before, redirections = '', needsBash }: ShellSteps,
): SpawnRequest {
	const { file, args, argv0, env } = request;
	const path = requireProgram(request, host);
	// A shell would take a leading dash for an option, and has its own idea of the default PATH.
	const program = path !== undefined && (file.startsWith('-') || env?.inherit === false) ? path : file;

	const names = listNames(env, host);
	// dash drops the variables whose names are not identifiers, and has no `exec -a`.
	const oddNames = names.filter((name) => !/^[a-z_]\w*$/i.test(name));
	const bash = needsBash || argv0 !== undefined || oddNames.length > 0 ? findBash(host) : undefined;
	// `env` cannot set `argv0`, and would take a path with "=" for one more variable.
	const canCarry = argv0 === undefined && !program.includes('=');
	if (!bash && oddNames.length > 0 && !canCarry)
		throw new TypeError(`Without bash, the variable ${oddNames[0]} cannot be passed to ${program}.`);
	const name = argv0 === undefined ? '' : `-a ${quoteFor('posix', argv0)} `;
	const exec = (dropped: readonly string[]): string => {
		const lost = canCarry ? [...dropped, ...ownedByShell(names)] : [];
		return `exec ${name}${lost.length > 0 ? carryThroughEnv(lost, names, env, host) : ''}"$@" ${redirections}`;
	};
	// bash's `exec` takes one off SHLVL, and at 0 a bash that it starts may run ~/.bashrc.
	const inBash = `SHLVL=$((SHLVL + 1)); ${exec(lostByBash(names))}`;
	// On macOS, Fedora and NixOS, `sh` is bash too.
	const last = bash ? inBash : `if [ -n "$BASH_VERSINFO" ]; then ${inBash}; else ${exec(oddNames)}; fi`;
	const script = [before, ...restoreVariables(names, env, host), last].filter(Boolean).join('\n');
	// bash would run the file named by BASH_ENV, and, taking a socket on stdin for a remote login, ~/.bashrc.
	const shell = bash ? { file: bash, args: ['--norc', '-p', '-c'] } : { file: findShell(host), args: ['-c'] };
	return {
		...request,
		file: shell.file,
		args: [...shell.args, script, 'sh', program, ...args],
		argv0: undefined,
	};
}

const findBash = (host: Host): string | undefined =>
	ifAllowed(() => BASH_PATHS.find((path) => host.files.stat(path)?.isExecutable) ?? findTool('bash', host));

function findShell(host: Host): string {
	const shell = findTool('sh', host);
	if (shell) return shell;
	const hint = 'On this runtime these options take a POSIX shell, and there is no `sh` in /bin or on PATH.';
	throw Object.assign(new Error('spawn sh ENOENT'), { code: 'ENOENT', hint });
}
