import type { Part, Word } from '../call/call.ts';
import { readCmd } from './cmd.ts';
import { readCsh } from './csh.ts';
import { Cursor, type Place, VALUE } from './cursor.ts';
import { readFish } from './fish.ts';
import { refuseHarmful, unknownSyntax } from './hazards.ts';
import { readPlainWords } from './plain-words.ts';
import { readPosix } from './posix-commands.ts';
import { readPowerShell } from './powershell.ts';
import { quoteFor } from './quote.ts';
import { identifyShell, type Shell, type ShellKind } from './shells.ts';

const READERS: Readonly<Record<ShellKind, (cursor: Cursor) => void>> = {
	posix: readPosix,
	fish: readFish,
	csh: readCsh,
	rc: readPlainWords,
	foreign: readPlainWords,
	cmd: readCmd,
	powershell: readPowerShell,
};

/**
 * The words as one line for a shell, with each value quoted for the place where it stands. A value is accepted only
 * where that shell's reader has followed the line up to it and knows the place. Any other throws a `TypeError`.
 */
export const writeShellLine = (words: readonly Word[], shell: Shell): string =>
	assemble(words, shell, (place) => {
		refuseHarmful(place.value, place.quote === undefined ? [unknownSyntax('unknown syntax')] : place.hazards);
		return spell(place, shell.kind);
	});

/** The same line for people to read, and never to run. It refuses nothing: a mask may stand where only a number can. */
export function showShellLine(words: readonly Word[], path: string): string {
	const shell = identifyShell(path);
	return assemble(words, shell, (place) => spell(place, shell.kind === 'foreign' ? 'posix' : shell.kind));
}

function assemble(words: readonly Word[], shell: Shell, write: (place: Place) => string): string {
	const places = new Map<number, Place>();
	const gaps = new Map<number, string>();
	const canJoin = shell.kind === 'posix' || shell.kind === 'fish' || shell.kind === 'csh';
	let line = '';
	for (const [index, { parts, gap = ' ' }] of words.entries()) {
		if (index > 0 && gap !== ' ') gaps.set(line.length, gap);
		if (index > 0) line += ' ';
		for (const [position, { text, isLiteral }] of parts.entries()) {
			if (!isLiteral) {
				const mustBeQuoted = canJoin && couldJoinSyntax(parts, position);
				places.set(line.length, { value: text, mustBeQuoted, hazards: [] });
			}
			line += isLiteral ? text : VALUE;
		}
	}
	if (places.size === 0 && gaps.size === 0) return line;

	const cursor = new Cursor(line, places, shell);
	READERS[shell.kind](cursor);
	return line.replace(/[ \0]/g, (_, position: number) => {
		const place = places.get(position);
		if (place) return write(place);
		// The template's own white space counts inside its quotes. Outside them it only separates words.
		return (cursor.quotedSpaces.has(position) && gaps.get(position)) || ' ';
	});
}

/** Whether a bare value could become part of `$name`, `{1..9}`, `[a-z]`, `~user`, `name=` or `2>`. */
const couldJoinSyntax = (parts: readonly Part[], position: number): boolean =>
	parts.some(({ text, isLiteral }, index) => isLiteral && (index < position ? /[$[{~]/ : /[=<>]/).test(text));

/** Inside the template's own quotes a plainly quoted value would be live again, so those are closed around it. */
function spell({ value, quote = '', mustBeQuoted, hazards }: Place, kind: ShellKind): string {
	if (hazards.some(({ harmless }) => harmless?.isBare)) return value;
	const quoted = quoteFor(kind, value);
	return mustBeQuoted && !quote && quoted === value ? `'${value}'` : quote + quoted + quote;
}
