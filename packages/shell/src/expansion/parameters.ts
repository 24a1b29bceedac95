import { OPTION_LETTERS } from '../parsing/foreign-commands.ts';
import { NAME, type ParameterPart, type Word } from '../parsing/tree.ts';
import { Fatal } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { host } from '../system/host.ts';
import { DEFAULT_SEPARATORS, type Piece, toPattern, toText } from './fields.ts';
import { Pattern } from './pattern.ts';

/** The value of any parameter but `@` and `*`. */
export function readParameter(shell: Shell, name: string): string | undefined {
	switch (name) {
		case '?':
			return String(shell.status);
		case '#':
			return String(shell.args.length);
		case '$':
			return String(host.pid);
		case '!':
			return shell.lastJob?.toString();
		case '-':
			return Object.entries(OPTION_LETTERS).reduce(
				(set, [letter, option]) => (shell.options.has(option) ? set + letter : set),
				'',
			);
		case 'LINENO':
			return shell.variables.get(name) ?? String(shell.command.line);
		default:
			if (!/^\d/.test(name)) return shell.variables.get(name);
			return Number(name) === 0 ? shell.name : shell.args[Number(name) - 1];
	}
}

/** Several words as pieces. Where nothing is split, `joint` goes between them. */
export const listPieces = (texts: readonly string[], kind: Piece['kind'], joint = ' '): Piece[] =>
	texts.flatMap((text, index): Piece[] =>
		index === 0
			? [{ text, kind }]
			: [
					{ text: joint, kind: 'boundary' },
					{ text, kind },
				],
	);

/** Expands a parameter that has no word after its name. */
export function expandPlainParameter(shell: Shell, part: ParameterPart, change = (text: string) => text): Piece[] {
	const { name, operator, isQuoted } = part;
	const kind = isQuoted ? 'quoted' : 'expanded';
	if (name === '@' || name === '*') {
		if (operator === 'length') return [{ text: String(shell.args.length), kind }];
		const pieces = listPieces(shell.args.map(change), kind, name === '*' ? jointOf(shell) : ' ');
		return name === '*' && isQuoted ? [{ text: toText(pieces), kind }] : pieces;
	}
	const value = readParameter(shell, name);
	if (value === undefined && shell.options.has('nounset')) throw new Fatal(`${name}: parameter not set`);
	return [{ text: operator === 'length' ? String([...(value ?? '')].length) : change(value ?? ''), kind }];
}

const jointOf = (shell: Shell): string => [...(shell.variables.get('IFS') ?? DEFAULT_SEPARATORS)][0] ?? '';

/** Expands a parameter with an operator and a word, which is only expanded if it is needed. */
export async function expandWithOperator(
	shell: Shell,
	part: ParameterPart,
	expand: (word: Word) => Promise<Piece[]>,
): Promise<Piece[]> {
	const { name, operator = '', word = [], isQuoted } = part;
	if (/[#%]/.test(operator)) {
		const pattern = new Pattern(toPattern(await expand(word)));
		const side = operator.startsWith('#') ? 'start' : 'end';
		return expandPlainParameter(shell, part, (text) => pattern.strip(text, side, operator.length === 2));
	}

	const all = (): string | undefined =>
		shell.args.length === 0 ? undefined : shell.args.join(name === '*' && isQuoted ? jointOf(shell) : ' ');
	const value = name === '@' || name === '*' ? all() : readParameter(shell, name);
	const isMissing = value === undefined || (value === '' && operator.startsWith(':'));
	// Between quotes, even nothing is a field.
	const nothing: Piece[] = isQuoted ? [{ text: '', kind: 'quoted' }] : [];
	if (operator.endsWith('+') && isMissing) return nothing;
	if (!operator.endsWith('+') && !isMissing) return expandPlainParameter(shell, part);

	const pieces = await expand(word);
	if (operator.endsWith('?')) {
		throw new Fatal(`${name}: ${toText(pieces) || `parameter not set${value === undefined ? '' : ' or null'}`}`);
	}
	if (!operator.endsWith('=')) {
		return nothing.concat(pieces.map((piece) => (piece.kind === 'typed' ? { ...piece, kind: 'expanded' } : piece)));
	}
	if (!NAME.test(name)) throw new Fatal(`${name}: cannot be assigned to`);
	shell.assign(name, toText(pieces));
	// A template's value is not split on its way through either.
	return expandPlainParameter(shell, { ...part, isQuoted: isQuoted || word.some(({ type }) => type === 'value') });
}
