import type { Command } from '../command/command.ts';

const SYNTAX = /&&|\|\||[|<>*'"]/g;

/** For a failed command that was written as if for a shell, and had none: says that its syntax was taken for text. */
export function explainSyntax({ call, shellLine }: Command): string | undefined {
	if (shellLine !== undefined) return undefined;
	// Only the words of a template or a command string have gaps. In an array, such characters are plainly meant as text.
	const typed = call.words.flatMap(({ parts, gap }) =>
		gap === undefined ? [] : parts.filter(({ isLiteral }) => isLiteral),
	);
	const found = [...new Set(typed.flatMap(({ text }) => text.match(SYNTAX) ?? []))];
	if (found.length === 0) return undefined;
	const list = found.map((each) => `\`${each}\``).join(', ');
	const remedy = 'For shell syntax, use the `shell` option, or `sh` from @polyspawn/shell.';
	return `There is no shell here, so ${list} went to the program as plain text. ${remedy}`;
}
