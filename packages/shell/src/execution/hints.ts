// The core's hints are for a caller of `run`. They name options that a script refuses, or that `polyspawn-sh` lacks.
import { isForeignCommand } from '../parsing/foreign-commands.ts';

const NOT_SPLIT =
	"All of that was taken for the command's name, since quoted text and values are not split into words.";

const REWORDINGS: readonly (readonly [advice: RegExp, forScript: string])[] = [
	[/^Only a shell expands .*/s, 'A "~" is expanded only where it is typed with no quotes, and names a home folder.'],
	[/^Only a shell takes .*/s, 'A variable is set only where its name and the "=" are typed with no quotes.'],
	[/^The whole of .*/s, NOT_SPLIT],
	[/Use `preferLocal: true`\.$/, 'Add that folder to PATH.'],
	[/the `env` and `extendEnv` options .*/s, "that folder is not on the script's PATH."],
	[/, with `concurrency`.*/s, '.'],
];

/** The core's hint on why `name` did not start, in words that are true in a script. */
export function rewordHint(name: string, hint: string): string {
	if (isForeignCommand(name)) return `"${name}" is a built-in of other shells. The portable shell does not have it.`;
	if (hint.includes('is a shell builtin, not a program')) {
		return /\s/.test(name) ? NOT_SPLIT : `"${name}" is a built-in of shells, not a program.`;
	}
	return REWORDINGS.reduce((text, [advice, forScript]) => text.replace(advice, forScript), hint);
}
