import type { ShellWord } from './posix-word.ts';

const COMPARISON = /^-(eq|ne|lt|le|gt|ge)$/;
const OPERATOR = /^(-[a-zA-Z]{1,2}|[=!]=|=~?|[<>]|&&|\|\||\))$/;
/** A word that its expansion may yet make an operator. The name of a variable stays in the text. */
const UNKNOWN_OPERATOR = /^[-a-zA-Z]*\uffff[\uffff\w@*-]*$/;

/** The operands of `test` or `[[` that are more than text. An operator counts by its text, since it may be a value. */
export function conditionOperands(
	args: readonly ShellWord[],
): Record<'names' | 'compared' | 'descriptors' | 'patterns' | 'beforeUnknown' | 'afterUnknown', ShellWord[]> {
	const beside = (operator: RegExp, offset: number): ShellWord[] =>
		args.flatMap(({ text }, index) => (operator.test(text) && args[index + offset]) || []);
	return {
		names: beside(/^-[vR]$/, 1),
		compared: [...beside(COMPARISON, -1), ...beside(COMPARISON, 1)],
		patterns: beside(/^[=!]?=$/, 1),
		descriptors: beside(/^-t$/, 1),
		beforeUnknown: beside(UNKNOWN_OPERATOR, -1),
		afterUnknown: beside(UNKNOWN_OPERATOR, 1),
	};
}

/** In `[[`, a bare `-n` is an operator and a bare `.` after `=~` is a wildcard. */
export function quoteOperands(args: readonly ShellWord[]): void {
	const regexStart = args.findIndex(({ text }) => text === '=~');
	for (const [index, word] of args.entries()) {
		const next = args[index + 1];
		const isOperand = !next || (OPERATOR.test(next.text) && next.places.length === 0);
		if (OPERATOR.test(word.text) && isOperand) word.forceQuotes();
		if (regexStart !== -1 && index > regexStart && word.text.includes('.')) word.forceQuotes();
	}
}
