import { type Builtin, Misuse, readFlags } from './builtin.ts';

const CLASSES = { u: 0o700, g: 0o070, o: 0o007, a: 0o777 } as const;
const PERMISSIONS = { r: 0o444, w: 0o222, x: 0o111 } as const;

const bitsOf = (letters: string, table: Readonly<Record<string, number>>): number =>
	[...letters].reduce((bits, letter) => bits | (table[letter] ?? 0), 0);

/** `umask [-S] [mask]`. The mask is the shell's own: this process's only changes while a file or a program is made. */
export const umask: Builtin = (shell, args) => {
	const {
		flags,
		operands: [text],
	} = readFlags(args, 'S');
	const mask = shell.umask ?? process.umask();
	if (text !== undefined) {
		shell.umask = /^[0-7]+$/.test(text) ? Number.parseInt(text, 8) & 0o777 : ~applyClauses(~mask, text) & 0o777;
		return;
	}
	const allowed = (who: 'u' | 'g' | 'o'): string =>
		`${who}=${[...'rwx'].filter((letter) => ~mask & CLASSES[who] & bitsOf(letter, PERMISSIONS)).join('')}`;
	return shell.write(
		`${flags ? (['u', 'g', 'o'] as const).map(allowed).join(',') : mask.toString(8).padStart(4, '0')}\n`,
	);
};

/** Permissions as changed by clauses such as `u+w,go=r`. */
function applyClauses(permissions: number, text: string): number {
	let result = permissions;
	for (const clause of text.split(',')) {
		const [, who, actions] = /^([ugoa]*)((?:[-+=][rwx]*)+)$/.exec(clause) ?? [];
		if (actions === undefined) throw new Misuse(`${text}: not a mask`);
		const scope = bitsOf(who || 'a', CLASSES);
		for (const [, operator, letters = ''] of actions.matchAll(/([-+=])([rwx]*)/g)) {
			const bits = scope & bitsOf(letters, PERMISSIONS);
			result = operator === '-' ? result & ~bits : (operator === '=' ? result & ~scope : result) | bits;
		}
	}
	return result;
}
