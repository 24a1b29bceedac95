import { refuseNul } from '../system/paths.ts';
import { quoteForCmd } from './cmd.ts';
import { refuseUnsafeForWindows } from './powershell-programs.ts';
import type { Shell, ShellKind } from './shells.ts';

/** Text that means itself, without quotes, to every shell but cmd and PowerShell. */
export const PLAIN_WORD = /^[\w./:-]+$/;

const POSIX_KEYWORDS = 'case coproc do done elif else esac fi for function if in select then time until while';
const ZSH_AND_KSH_KEYWORDS = 'end foreach namespace nocorrect repeat';
/** Left bare, these would be syntax where a command may start. */
export const KEYWORDS: ReadonlySet<string> = new Set(`${POSIX_KEYWORDS} ${ZSH_AND_KSH_KEYWORDS}`.split(' '));

/** The public `quote()`. It cannot see which command the word is for, so the word has to be safe for any. */
export function quoteWord(shell: Shell, text: string): string {
	if (shell.kind === 'powershell' && shell.isOnWindows) refuseUnsafeForWindows(text);
	return quoteFor(shell.kind, text);
}

/** `text` as one word of that shell, with no part of it left to be expanded or run. */
export function quoteFor(kind: ShellKind, text: string): string {
	refuseNul(text, 'Quoted text');
	if (kind === 'cmd') return quoteForCmd(text);
	// PowerShell takes curly quotes for straight ones.
	if (kind === 'powershell') {
		return /^[a-z][\w/]*$/i.test(text) ? text : `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
	}
	const isBare = PLAIN_WORD.test(text) && !(kind === 'posix' && KEYWORDS.has(text));
	return isBare ? text : `'${ESCAPES[kind](text)}'`;
}

/** What each shell needs done to text that stands in single quotes. */
const ESCAPES = {
	posix: (text: string) => text.replaceAll("'", "'\\''"),
	fish: (text: string) => text.replace(/['\\]/g, '\\$&'),
	rc: (text: string) => text.replaceAll("'", "''"),
	csh(text: string) {
		// An escaped one works in a command that runs, but csh goes by lines to find the end of a branch that does not.
		if (text.includes('\n')) throw new TypeError('csh cannot be given a value with a line break. Pass it in `env`.');
		// Quotes do not stop `!` from recalling history, and a setting decides what `\` does in them.
		return text.replace(/['!\\]/g, "'\\$&'");
	},
	foreign(text: string) {
		if (/^[\w\u00a1-\uffff .,:@/+=-]*$/.test(text)) return text;
		throw new TypeError(
			'The quoting rules of this shell are not known, so a value can hold only letters, digits, spaces and _.,:@/+=-. ' +
				'Pass it in `env`, or quote it yourself and wrap it in raw().',
		);
	},
};
