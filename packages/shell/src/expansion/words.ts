import type { Part, Value, Word } from '../parsing/tree.ts';
import { Fatal } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { evaluateArithmetic, parseInteger } from './arithmetic.ts';
import { DEFAULT_SEPARATORS, type Piece, splitFields, toPattern, toText } from './fields.ts';
import { glob } from './glob.ts';
import { expandPlainParameter, expandWithOperator, listPieces } from './parameters.ts';
import { Pattern } from './pattern.ts';
import { expandTildes } from './tilde.ts';

/** The arguments that a word stands for: expanded, split and matched against files. */
export async function expandToFields(shell: Shell, word: Word): Promise<string[]> {
	const pieces = await expandToPieces(shell, word);
	const texts: string[] = [];
	for (const field of splitFields(pieces, shell.variables.get('IFS') ?? DEFAULT_SEPARATORS)) {
		const isPattern = field.some(({ text, kind }) => kind !== 'quoted' && /[*?[]/.test(text));
		const paths = isPattern && !shell.options.has('noglob') ? await glob(shell, toPattern(field)) : [];
		if (paths.length === 0) texts.push(toText(field));
		for (const path of paths) texts.push(path);
	}
	return texts;
}

/** A word as one string, neither split nor matched against files. */
export const expandToText = async (shell: Shell, word: Word, isAssignment = false): Promise<string> =>
	toText(await expandToPieces(shell, word, isAssignment));

/** A word as a pattern, in which only what was not quoted is special. */
export const expandToPattern = async (shell: Shell, word: Word): Promise<Pattern> =>
	new Pattern(toPattern(await expandToPieces(shell, word)));

async function expandToPieces(shell: Shell, word: Word, isAssignment = false): Promise<Piece[]> {
	const pieces: Piece[] = [];
	for (const part of expandTildes(shell, word, isAssignment)) {
		const expanded = expandPart(shell, part, isAssignment);
		for (const piece of Array.isArray(expanded) ? expanded : await expanded) pieces.push(piece);
	}
	return pieces;
}

function expandPart(shell: Shell, part: Part, isAssignment: boolean): Piece[] | Promise<Piece[]> {
	if (part.type === 'text') return [{ text: part.text, kind: part.isQuoted ? 'quoted' : 'typed' }];
	if (part.type === 'value') return listPieces(textsOf(part.value), 'quoted');
	if (part.type === 'parameter') {
		if (!part.word) return expandPlainParameter(shell, part);
		return expandWithOperator(shell, part, (word) => expandToPieces(shell, word, isAssignment));
	}
	const expanded =
		part.type === 'command'
			? shell.runtime.interpreter.substitute(shell, part.body)
			: calculate(shell, part.expression);
	return expanded.then((text) => [{ text, kind: part.isQuoted ? 'quoted' : 'expanded' }]);
}

const textsOf = (value: Value): readonly string[] =>
	value.type === 'word' ? [value.text] : value.type === 'words' ? value.texts : [];

async function calculate(shell: Shell, expression: Word): Promise<string> {
	checkNumbers(expression);
	return String(evaluateArithmetic(shell, await expandToText(shell, expression)));
}

/** A template's value that is no number would be parsed as part of the expression. */
function checkNumbers(word: Word): void {
	for (const part of word) {
		if (part.type === 'parameter' && part.word) checkNumbers(part.word);
		if (part.type !== 'value' || parseInteger(textsOf(part.value).join(' ')) !== undefined) continue;
		throw new Fatal('arithmetic: a value from the template must be an integer');
	}
}
