import { parseScript } from './script.ts';
import { ShellSyntaxError } from './syntax-error.ts';
import { literalText, type Part, textsOf, type Value, type Word } from './tree.ts';

const NONE = new Map<string, never>();

/** The commands that parse their arguments again, where quoted text would not stay text. */
const PARSERS = /^(eval|trap|alias)$/;

/**
 * A script's tree as a string, with each value as the quoted text that would mean the same. Two scripts with one shape
 * do the same. One that cannot be parsed has none.
 */
export function shapeOf(source: string, values: readonly Value[]): string | undefined {
	try {
		const script = parseScript(source, { values, aliases: NONE, functions: NONE });
		// The lines after an `alias` are not kept.
		if (script.rest < source.length) return undefined;
		return JSON.stringify(simplify(script.lines.map(({ list }) => list)));
	} catch (error) {
		if (error instanceof ShellSyntaxError) return undefined;
		throw error;
	}
}

function simplify(node: unknown): unknown {
	if (typeof node !== 'object' || node === null) return node;
	if (Array.isArray(node)) return (node.some(isText) ? joinTexts(node) : node).map(simplify);
	// Where a command was written, and how it was spelled, do not change what it does.
	const entries = Object.entries(node).filter(([key]) => !('line' in node && (key === 'line' || key === 'text')));
	return Object.fromEntries(entries.map(([key, child]) => [key, simplifyMember(key, child)]));
}

/** Where no text can stand for a value, it is left as it is. */
function simplifyMember(key: string, child: unknown): unknown {
	if (key === 'expression') return child;
	if (key !== 'words') return simplify(child);
	const words = child as readonly Word[];
	return words.some((word) => PARSERS.test(literalText(word) ?? '')) ? words : simplify(words.flatMap(splitAtItems));
}

const isText = (part: Part | undefined): boolean => part?.type === 'text' || part?.type === 'value';
const quoted = (text: string): Part => ({ type: 'text', text, isQuoted: true });

/** Among a command's words, an array is a word for each item. */
function splitAtItems(word: Word): Word[] {
	const words: Part[][] = [[]];
	for (const part of word) {
		for (const [index, item] of (part.type === 'value' ? textsOf(part.value).map(quoted) : [part]).entries()) {
			if (index > 0) words.push([]);
			words.at(-1)?.push(item);
		}
	}
	return words.filter((parts) => parts.length > 0);
}

function joinTexts(word: Word): Word {
	const parts: Part[] = [];
	for (const given of word) {
		const part = given.type === 'value' ? quoted(textsOf(given.value).join(' ')) : given;
		const last = parts.at(-1);
		if (part.type === 'text' && last?.type === 'text' && part.isQuoted === last.isQuoted)
			parts[parts.length - 1] = { ...last, text: last.text + part.text };
		else parts.push(part);
	}
	return parts;
}
