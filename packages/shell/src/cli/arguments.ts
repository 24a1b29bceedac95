import { OPTION_LETTERS, OPTION_NAMES } from '../parsing/foreign-commands.ts';
import type { OptionName } from '../state/shell.ts';

/** What `--help` prints. */
export const HELP = `Usage: polyspawn-sh [options] -c SCRIPT [NAME [ARGUMENT...]]
       polyspawn-sh [options] FILE [ARGUMENT...]
       polyspawn-sh [options] [-s ARGUMENT...] < FILE

Runs a POSIX shell script, the same on every system.

  -e           Stop at the first failure
  -u           Fail on a variable that is not set
  -x           Print each command before it runs
  -n           Check the script, and run nothing
  -o pipefail  Fail a pipeline if any of its commands fails
  -a -C -f -v  As for \`set\`
`;

/** What the command line asks for. */
export interface Invocation {
	readonly options: readonly OptionName[];
	/** Where the script is. For `'text'` and `'file'`, that is the first operand. */
	readonly from: 'text' | 'file' | 'stdin';
	readonly operands: readonly string[];
}

/** Reads the command line, and throws if it makes no sense. */
export function readInvocation(args: readonly string[]): Invocation {
	const options = new Set<OptionName>();
	let from: Invocation['from'] | undefined;
	let index = 0;
	while (/^[-+]/.test(args[index] ?? '')) {
		const argument = args[index++] as string;
		if (argument === '-' || argument === '--') break;
		for (const letter of argument.slice(1)) {
			if (letter === 'c' || letter === 's') {
				from = letter === 'c' ? 'text' : (from ?? 'stdin');
				continue;
			}
			const wanted = letter === 'o' ? args[index++] : OPTION_LETTERS[letter as keyof typeof OPTION_LETTERS];
			const option = OPTION_NAMES.find((name) => name === wanted);
			if (!option) throw new Error(`${letter === 'o' ? `-o ${wanted ?? ''}` : argument} is not an option. See --help.`);
			options[argument.startsWith('-') ? 'add' : 'delete'](option);
		}
	}
	const operands = args.slice(index);
	if (from === 'text' && operands.length === 0) throw new Error('-c needs a script.');
	return { options: [...options], from: from ?? (operands.length > 0 ? 'file' : 'stdin'), operands };
}
