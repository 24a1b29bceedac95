import type { Hazard } from './hazards.ts';
import type { Shell } from './shells.ts';

// On Windows, PowerShell joins a program's arguments into one string. It puts quotes around those with white space, and
// escapes nothing: for batch files in every version, and for all programs before 7.3.

/** No quote, and no backslash that would escape the closing quote. */
const FOR_EXECUTABLE = /^(?!--%$)(?!.*\s.*\\$)[^"]+$/s;
/** cmd reads the string too. Its operators are harmless only in the quotes that white space brings. */
const FOR_BATCH_FILE = /^(?!--%$)(?!.*\s.*\\$)(?:[^"%\r\n&|<>^()]+|(?=.*[ \t])[^"%\r\n]+)$/s;

const WAY_OUT = 'Run the program without `shell`, or wrap the value in raw().';

const EXECUTABLE: Hazard = {
	place: 'the arguments of a program, which PowerShell passes on unescaped',
	harmless: { pattern: FOR_EXECUTABLE, description: 'text that is not empty and has no " or final \\' },
	wayOut: WAY_OUT,
};

const BATCH_FILE: Hazard = {
	place: 'the arguments of what may be a batch file, which PowerShell passes on unescaped',
	harmless: { pattern: FOR_BATCH_FILE, description: 'text that is not empty and has none of "%&|<>^() or a final \\' },
	wayOut: WAY_OUT,
};

/** On every platform, a program's `--%` is taken for PowerShell's own token even in quotes. */
const STOP_PARSING: Hazard = {
	place: 'the arguments of a program',
	harmless: { pattern: /^(?!--%$)/, description: 'text other than --%' },
	wayOut: WAY_OUT,
};

/** In lower case, `wait-on` could as well be a batch file. There only the nouns of built-in cmdlets count. */
const CMDLET = /^[A-Z][a-z]+(?:[A-Z][a-z]+)?-[A-Z][A-Za-z\d]+$/;
const BUILT_IN_NOUN = /^[a-z]+-(?:output|host|error|warning|(?:child)?item|content|location|object|file)$/i;
const ALIAS = /^(?:echo|write|cd|dir|ls|cat|type|cp|copy|mv|move|rm|del|mkdir|md|rmdir|pushd|select|where|%|\?)$/i;

/** What a value risks as an argument of this command. A cmdlet or a script is given the string itself. */
export function argumentHazard(command: string, { isOnWindows }: Shell): Hazard | undefined {
	if (CMDLET.test(command) || BUILT_IN_NOUN.test(command) || ALIAS.test(command)) return undefined;
	if (/\.ps1$/i.test(command)) return undefined;
	if (!isOnWindows) return STOP_PARSING;
	return /\.exe$/i.test(command) ? EXECUTABLE : BATCH_FILE;
}

/** Throws for text that some program on Windows would not get as it is. Empty text can be lost, but does no harm. */
export function refuseUnsafeForWindows(text: string): void {
	if (text === '' || FOR_BATCH_FILE.test(text)) return;
	throw new TypeError(
		'PowerShell could pass this text to a program unescaped: it has one of "%&|<>^(), a line break or a final \\. ' +
			'Put it in a template, which sees what the command is, or run the program without `shell`.',
	);
}
