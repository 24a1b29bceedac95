// The built-in commands and flags that this shell lacks. No program could stand in for them, so they are refused early.
import type { ParseContext, Scanner } from './scanner.ts';
import { ShellSyntaxError } from './syntax-error.ts';
import { literalText, type Word } from './tree.ts';

const COMMANDS = new Set([
	...'bg fc fg times ulimit'.split(' '),
	...'builtin caller compgen complete declare dirs disown let mapfile popd pushd readarray shopt typeset'.split(' '),
]);

/** Whether this is a built-in of other shells that this one lacks. */
export const isForeignCommand = (name: string): boolean => COMMANDS.has(name);

/** The flags of the shell's own commands. */
const FLAGS: Readonly<Record<string, string>> = {
	cd: 'LP',
	command: 'pvV',
	exec: '',
	export: 'p',
	local: '',
	read: 'rp',
	readonly: 'p',
	type: '',
	unset: 'fv',
	wait: '',
};

/** The options of `set`, by letter. */
export const OPTION_LETTERS = {
	a: 'allexport',
	b: 'notify',
	C: 'noclobber',
	e: 'errexit',
	f: 'noglob',
	n: 'noexec',
	u: 'nounset',
	v: 'verbose',
	x: 'xtrace',
} as const;

/** The options of `set`, by name. The last five, and `notify`, change nothing in a POSIX script. */
export const OPTION_NAMES = [
	...Object.values(OPTION_LETTERS),
	'pipefail',
	'emacs',
	'ignoreeof',
	'nolog',
	'posix',
	'vi',
] as const;

/** Throws if a command is given a flag that it lacks, and notes one that is another shell's. */
export function checkCommand(scanner: Scanner, words: readonly Word[], start: number): void {
	const name = literalText(words[0]) ?? '';
	if (!COMMANDS.has(name) && !Object.hasOwn(FLAGS, name) && !/^(set|trap|printf)$/.test(name)) return;
	const args = words.slice(1).map(literalText);
	// Aliases are always expanded, so there is nothing to do for this one.
	if (name === 'shopt' && args.join(' ') === '-s expand_aliases') return;
	// A script that says what to do without the command, as in `shopt -s x || true`, can run without it.
	if (COMMANDS.has(name) && scanner.sees('||')) return;
	const missing = COMMANDS.has(name) ? '' : findMissing(name, args);
	if (missing === undefined) return;
	scanner.context.foreign.push({ name: `${name} ${missing}`.trim(), position: scanner.positionAt(start) });
}

function findMissing(name: string, args: readonly (string | undefined)[]): string | undefined {
	if (name === 'set') return findMissingOption(args);
	if (name === 'trap') return args.slice(1).find((condition) => /^(ERR|DEBUG|RETURN)$/.test(condition ?? ''));
	if (name === 'printf') return args[0] === '-v' ? '-v' : undefined;
	for (const argument of args) {
		if (argument === undefined || !/^-[A-Za-z]/.test(argument)) return undefined;
		const letter = [...argument.slice(1)].find((each) => !FLAGS[name]?.includes(each));
		if (letter) return `-${letter}`;
	}
	return undefined;
}

function findMissingOption(args: readonly (string | undefined)[]): string | undefined {
	for (let index = 0; /^[-+][A-Za-z]/.test(args[index] ?? ''); index++) {
		for (const letter of (args[index] as string).slice(1)) {
			if (letter !== 'o' && !Object.hasOwn(OPTION_LETTERS, letter)) return `-${letter}`;
			const option = letter === 'o' ? args[++index] : undefined;
			if (option !== undefined && !OPTION_NAMES.some((known) => known === option)) return `-o ${option}`;
		}
	}
	return undefined;
}

/** Throws for the first command noted, unless the script defines a function of that name. */
export function refuseForeignCommands({ foreign, functions }: ParseContext): void {
	const found = foreign.splice(0).find(({ name }) => !functions.has(name.split(' ')[0] as string));
	if (found) throw new ShellSyntaxError(`\`${found.name}\` is not supported`, found.position);
}
