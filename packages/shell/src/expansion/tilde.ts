import type { Part, Word } from '../parsing/tree.ts';
import type { Shell } from '../state/shell.ts';
import { ifPresent } from '../system/file-system.ts';
import { host, isWindows } from '../system/host.ts';
import { decode } from '../system/text.ts';

/** The word with a leading `~` or `~user` replaced. In an assignment, one may also follow each colon. */
export function expandTildes(shell: Shell, word: Word, isAssignment: boolean): Word {
	if (!word.some((part) => part.type === 'text' && !part.isQuoted && part.text.includes('~'))) return word;
	return word.flatMap((part, index): Part[] => {
		if (part.type !== 'text' || part.isQuoted) return [part];
		const entries = isAssignment ? part.text.split(/(?<=:)/) : [part.text];
		return entries.flatMap((text, position): Part[] => {
			const [, user, rest = ''] = (isAssignment ? /^~([^/:]*)(.*)$/s : /^~([^/]*)(.*)$/s).exec(text) ?? [];
			// The name must not run on into quotes or an expansion.
			const isWhole = (index === 0 || position > 0) && (rest !== '' || index === word.length - 1);
			const home = user !== undefined && isWhole ? homeOf(shell, user) : undefined;
			if (home === undefined) return [{ ...part, text }];
			return [
				{ type: 'text', text: home, isQuoted: true },
				{ ...part, text: rest },
			];
		});
	});
}

function homeOf({ variables }: Shell, user: string): string | undefined {
	if (user === '') return variables.get('HOME') ?? (isWindows ? variables.get('USERPROFILE') : undefined);
	const accounts = isWindows ? undefined : ifPresent(() => decode(host.files.read('/etc/passwd')));
	return accounts
		?.split('\n')
		.find((line) => line.startsWith(`${user}:`))
		?.split(':')[5];
}
