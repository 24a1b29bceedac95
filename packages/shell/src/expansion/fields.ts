import { escapePattern } from './pattern.ts';

/** A stretch of an expanded word. Only `'expanded'` text is split, and `'quoted'` text is no pattern. */
export interface Piece {
	readonly text: string;
	/** A `'boundary'` stands between the words of `$@`, and its text joins them where nothing is split. */
	readonly kind: 'typed' | 'quoted' | 'expanded' | 'boundary';
}

/** The separators when `IFS` is not set. */
export const DEFAULT_SEPARATORS = ' \t\n';

/** The pieces as plain text. */
export const toText = (pieces: readonly Piece[]): string => pieces.reduce((whole, { text }) => whole + text, '');

/** The pieces as a pattern. */
export const toPattern = (pieces: readonly Piece[]): string =>
	pieces.map(({ text, kind }) => (kind === 'quoted' ? escapePattern(text) : text)).join('');

/** Splits a word into fields. `onField` hears where each one starts, as an offset in the word's text. */
export function splitFields(
	pieces: readonly Piece[],
	separators: string,
	onField?: (offset: number) => void,
): Piece[][] {
	const fields: Piece[][] = [];
	let field: Piece[] | undefined;
	// White space has just ended a field, and takes the next other separator along.
	let isAfterSpace = false;
	let offset = 0;
	const add = (piece: Piece): void => {
		if (!field) {
			field = [];
			fields.push(field);
			onField?.(offset);
		}
		field.push(piece);
		offset += piece.text.length;
		isAfterSpace = false;
	};

	for (const piece of pieces) {
		if (piece.kind === 'boundary') [field, isAfterSpace] = [undefined, false];
		else if (piece.kind !== 'expanded') add(piece);
		else {
			let text = '';
			for (const character of piece.text) {
				if (!separators.includes(character)) {
					text += character;
					continue;
				}
				const isSpace = DEFAULT_SEPARATORS.includes(character);
				if (text !== '' || (!isSpace && !field && !isAfterSpace)) add({ text, kind: 'expanded' });
				isAfterSpace = isSpace && (isAfterSpace || field !== undefined);
				field = undefined;
				text = '';
				offset += character.length;
			}
			if (text !== '') add({ text, kind: 'expanded' });
		}
	}
	return fields;
}
