import type { Host } from '../backend/host.ts';
import type { EnvironmentChanges } from '../backend/request.ts';
import { childVariable } from '../command/environment.ts';
import { findTool } from '../command/lookup.ts';
import { quoteFor } from '../quoting/quote.ts';
import { ifAllowed } from '../system/permission.ts';

// A shell that stands between this process and a program must not change the program's environment.

type Changes = EnvironmentChanges | undefined;

/** A shell sets these, and passes them on whether or not it was given them. */
const ADDED = ['PWD', 'OLDPWD', 'SHLVL'];
/** A shell resets or drops these. macOS purges the last kind whenever one of its own programs starts. */
const CHANGED = /^(IFS|OPTIND|PS[124]|_|DYLD_\w+)$/;
/** A shell computes these, or holds them read-only, so no assignment puts them back. */
const OWNED =
	/^(LINENO|OPTIND|PPID|S?RANDOM|SECONDS|E?UID|GROUPS|SHELLOPTS|HISTCMD|EPOCH(SECONDS|REALTIME)|BASH(OPTS|PID|_VERSION|_SUBSHELL|_COMMAND)?)$/;

/** The names of the child's variables, as far as they may be read. */
export function listNames(env: Changes, host: Host): string[] {
	const inherited = env?.inherit === false ? undefined : ifAllowed(() => host.listEnv?.());
	const variables = Object.entries({ ...inherited, ...env?.variables });
	return variables.flatMap(([name, value]) => (value === undefined ? [] : name));
}

/** The commands that put back what a shell has done to its variables. Where one may not be read, the shell's value stands. */
export function restoreVariables(names: readonly string[], env: Changes, host: Host): string[] {
	const restore = (name: string): string => {
		const value = childVariable(env, name, host);
		return value === undefined ? `unset ${name}` : `export ${name}=${quoteFor('posix', value)}`;
	};
	return [...ADDED, ...names.filter((name) => CHANGED.test(name))].map((name) => ifAllowed(() => restore(name)) ?? '');
}

/** Those of the variables that only `env` can pass on as they are. */
export const ownedByShell = (names: readonly string[]): string[] => names.filter((name) => OWNED.test(name));

/** The variables that bash's `exec` gets wrong whatever it is told: it drops `_`, and makes up `SHLVL`. */
export const lostByBash = (names: readonly string[]): string[] => [
	...(names.includes('SHLVL') ? [] : ['SHLVL']),
	...(names.includes('_') ? ['_'] : []),
];

/** The text before the program that has `env` set or remove what the shell cannot. */
export function carryThroughEnv(lost: readonly string[], names: readonly string[], env: Changes, host: Host): string {
	// `env` is one of macOS's own programs too.
	const carried = [...lost, ...names.filter((name) => name.startsWith('DYLD_'))];
	const values = carried.flatMap((name) => ifAllowed(() => [[name, childVariable(env, name, host)] as const]) ?? []);
	const removals = values.flatMap(([name, value]) => (value === undefined ? ['-u', name] : []));
	const settings = values.flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
	const words = [findTool('env', host) ?? '/usr/bin/env', ...removals, '--', ...settings];
	return words.map((word) => `${quoteFor('posix', word)} `).join('');
}
