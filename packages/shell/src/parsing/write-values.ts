// Turns script that holds placeholders into plain text. How a value has to be quoted depends on where it stands, so each
// spelling is tried, and the one is taken that the parser reads as the same commands.
import { quote } from '../system/text.ts';
import { fillPlaceholders, placeholderFor } from './placeholders.ts';
import { shapeOf } from './shape.ts';
import { textsOf, type Value } from './tree.ts';

/** Text that can start no other command or expansion, wherever it stands. */
const HARMLESS = /^[\w./-]+$/;

/** The script with its values written in, so that they are still text when it is read again. Throws if one cannot be. */
export function writeValues(script: string, values: readonly Value[]): string {
	const indexes: number[] = [];
	fillPlaceholders(script, (index) => String(indexes.push(index)));
	return indexes.reduce((text, index) => writeValue(text, index, values), script);
}

function writeValue(script: string, index: number, values: readonly Value[]): string {
	const value = values[index];
	const texts = value ? textsOf(value) : [];
	const write = (spelling: string): string => script.replace(placeholderFor(index), () => spelling);
	const shape = shapeOf(script, values);
	const found = shape && listSpellings(texts).find((spelling) => shapeOf(write(spelling), values) === shape);
	if (found !== undefined) return write(found);
	if (HARMLESS.test(texts.join(' '))) return write(texts.join(' '));
	throw new Error('a value from the template cannot be quoted where it stands');
}

function listSpellings(texts: readonly string[]): string[] {
	const joined = texts.join(' ');
	const words = [quote(joined), texts.map(quote).join(' '), `"${insideDoubleQuotes(joined)}"`];
	// These close an open quote and open it again, or pair up a backslash that comes before the value.
	const detached = words.flatMap((word) => [`"${word}"`, `'${word}'`, `'${word}$'`, `\\${word}`]);
	return withBackquoted([...insideQuotes(joined), ...words, ...detached]);
}

/** Every way in which text that is part of a value may look in a listing, which quotes the whole script once more. */
export const spellingsInListings = (text: string): string[] => [
	...new Set(withBackquoted(insideQuotes(text)).flatMap((spelling) => [spelling, insideSingleQuotes(spelling)])),
];

const backslash = (text: string, special = /[$`\\]/g): string => text.replace(special, '\\$&');
const insideSingleQuotes = (text: string): string => quote(text).slice(1, -1);
const insideDoubleQuotes = (text: string): string => backslash(text, /[$`"\\]/g);
const insideQuotes = (text: string): string[] => [
	text,
	insideSingleQuotes(text),
	insideDoubleQuotes(text),
	backslash(text, /[$`"\\}]/g),
	backslash(text),
];

/** Backquotes take one level of backslashes away. */
const withBackquoted = (spellings: readonly string[]): string[] => [
	...new Set([...spellings, ...spellings.map((spelling) => backslash(spelling))]),
];
