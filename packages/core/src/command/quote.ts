import { pathsOf, refuseNul } from '../system/paths.ts';

/** The families of shell whose quoting rules are known. */
export type ShellKind = 'posix' | 'fish' | 'cmd' | 'powershell';

/** The family of a shell, by its name or path. An unknown one is taken for POSIX, as `-c` is. */
export function shellKind(shell: string): ShellKind {
	const name = pathsOf('win32')
		.name(shell)
		.toLowerCase()
		.replace(/\.exe$/, '');
	if (name === 'cmd' || name === 'fish') return name;
	return name === 'powershell' || name === 'pwsh' ? 'powershell' : 'posix';
}

/** Left bare, these would be syntax where a command may start. */
const KEYWORD = /^(?:case|coproc|do|done|elif|else|esac|fi|for|function|if|in|select|then|time|until|while)$/;

/** `text` as one word of that shell, with no part of it left to be expanded or run. */
export function quoteFor(kind: ShellKind, text: string): string {
	refuseNul(text, 'Quoted text');
	switch (kind) {
		case 'cmd':
			return quoteForCmd(text);
		case 'powershell':
			// PowerShell takes curly quotes for straight ones.
			return /^[a-z][\w/]*$/i.test(text) ? text : `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
		case 'fish':
			return /^[\w./:-]+$/.test(text) ? text : `'${text.replace(/['\\]/g, '\\$&')}'`;
		default:
			return /^[\w./:-]+$/.test(text) && !KEYWORD.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
	}
}

/** Quotes for the program that will split its command line, then hides every special character from cmd. */
function quoteForCmd(text: string): string {
	if (/[\r\n]/.test(text)) throw new TypeError('cmd cannot be given an argument that contains a line break.');
	if (/^[\w./:\\-]+$/.test(text)) return text;
	// A batch file reads its arguments again, and there `\"` would end the quotes. Fewer programs know `""`.
	const isExposed = /[&|<>^()]/.test(text) || text.split('"').length % 2 === 0;
	const quoted = quoteArgument(text, isExposed ? '""' : '\\"');
	// cmd finds a program whose path has spaces only inside real quotes.
	return /^[\w./:\\() -]+\w$/.test(text) ? quoted : hideFromCmd(quoted);
}

/** `text` in quotes, for a Windows program to read as one argument. `innerQuote` stands for each quote in it. */
export const quoteArgument = (text: string, innerQuote: '""' | '\\"'): string =>
	`"${text.replace(/(?<!\\)(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote && innerQuote))}"`;

/** Escapes all that cmd would act on. With its colon escaped, `%name:a=b%` names no variable. */
export const hideFromCmd = (text: string): string => text.replace(/[()[\]%!^"`<>&|;,=*: ?\t]/g, '^$&');
