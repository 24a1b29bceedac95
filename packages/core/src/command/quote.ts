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
			return /^[\w./:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
	}
}

/** Quotes for the program that will split its command line, then hides every special character from cmd. */
function quoteForCmd(text: string): string {
	if (/[\r\n]/.test(text)) throw new TypeError('cmd cannot be given an argument that contains a line break.');
	if (/^[\w./:\\-]+$/.test(text)) return text;
	const forProgram = `"${text.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&')}"`;
	return forProgram.replace(/[()[\]%!^"`<>&|;,=* ?\t]/g, '^$&');
}
