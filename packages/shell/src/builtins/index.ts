import { alias, unalias } from './aliases.ts';
import type { Builtin } from './builtin.ts';
import { cat } from './cat.ts';
import { cp, mv } from './copy.ts';
import { mkdir, touch } from './create.ts';
import { cd, pwd } from './directory.ts';
import { echo } from './echo.ts';
import { dot, evaluate, exec, exit, jump, leaveFunction } from './flow.ts';
import { getopts } from './getopts.ts';
import { jobs, sleep, wait } from './jobs.ts';
import { command, hash, type, which } from './lookup.ts';
import { printf } from './printf.ts';
import { read } from './read.ts';
import { rm } from './remove.ts';
import { set, shift, shopt } from './set.ts';
import { kill, trap } from './signals.ts';
import { bracket, test } from './test.ts';
import { umask } from './umask.ts';
import { declare, local, unset } from './variables.ts';

/** POSIX's special built-ins: no function hides one, assignments before one last, and misusing one ends the shell. */
const SPECIAL: Readonly<Record<string, Builtin>> = {
	':': () => 0,
	'.': dot,
	break: jump('break'),
	continue: jump('continue'),
	eval: evaluate,
	exec,
	exit,
	export: declare('export'),
	readonly: declare('readonly'),
	return: leaveFunction,
	set,
	shift,
	trap,
	unset,
};

const REGULAR: Readonly<Record<string, Builtin>> = {
	'[': bracket,
	alias,
	cd,
	command,
	echo,
	false: () => 1,
	getopts,
	hash,
	jobs,
	kill,
	local,
	printf,
	pwd,
	read,
	shopt,
	source: dot,
	test,
	true: () => 0,
	type,
	umask,
	unalias,
	wait,
};

/** Programs elsewhere, built in so that scripts run on Windows. The real one gets a call with a flag that these lack. */
const UTILITIES: Readonly<Record<string, Builtin>> = { cat, cp, mkdir, mv, rm, sleep, touch, which };

/** What these answer differs from one POSIX system to the next, so the system's own comes first where there is one. */
const STAND_INS = ['which'];

const KINDS = [
	['special', SPECIAL],
	['regular', REGULAR],
	['utility', UTILITIES],
] as const;

const BUILTINS = new Map(
	KINDS.flatMap(([kind, table]) =>
		Object.entries(table).map(([name, run]) => [name, { kind, run, isStandIn: STAND_INS.includes(name) }] as const),
	),
);

/** The built-in of this name, if there is one. */
export const findBuiltin = (name: string) => BUILTINS.get(name);
