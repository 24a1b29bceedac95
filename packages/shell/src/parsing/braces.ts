import type { Scanner } from './scanner.ts';
import type { Part, Word } from './tree.ts';

/** The most words that braces may make of one. */
const MAX_WORDS = 100_000;

/** An unquoted character, or a part that braces do not look into. */
type Item = string | Part;

/** The words that `a{b,c}` or `{1..3}` stands for. Only typed, unquoted braces count, so this is done while parsing. */
export function expandBraces(word: Word, scanner: Scanner, start: number): Word[] {
	if (!word.some((part) => part.type === 'text' && !part.isQuoted && part.text.includes('{'))) return [word];
	const checkCount = (count: number): void => {
		if (count > MAX_WORDS) scanner.refuse(`brace expansion to more than ${MAX_WORDS} words`, start);
	};

	const expand = (items: readonly Item[]): Item[][] => {
		const closings = matchBraces(items);
		let words: Item[][] = [[]];
		for (let index = 0; index < items.length; index++) {
			const end = closings.get(index);
			const choices = end === undefined ? undefined : choicesOf(items.slice(index + 1, end));
			if (choices) {
				checkCount(words.length * choices.length);
				words = words.flatMap((head) => choices.map((choice) => [...head, ...choice]));
				index = end as number;
			} else for (const each of words) each.push(items[index] as Item);
		}
		return words;
	};

	const choicesOf = (items: readonly Item[]): Item[][] | undefined => {
		const alternatives = splitAtCommas(items);
		if (alternatives.length === 1) return sequenceOf(items, checkCount)?.map((text) => [...text]);
		const choices: Item[][] = [];
		for (const alternative of alternatives) {
			for (const choice of scanner.nested(() => expand(alternative))) checkCount(choices.push(choice));
		}
		return choices;
	};

	return expand(word.flatMap((part): Item[] => (part.type === 'text' && !part.isQuoted ? [...part.text] : [part]))).map(
		toWord,
	);
}

/** The index of each closing brace, by that of its opening one. */
function matchBraces(items: readonly Item[]): Map<number, number> {
	const closings = new Map<number, number>();
	const open: number[] = [];
	let commas = 0;
	for (const [index, item] of items.entries()) {
		if (item === ',' || item === '.') commas = index;
		if (item === '{') open.push(index);
		const opening = item === '}' ? open.pop() : undefined;
		// Braces with no comma or dot in them are only text.
		if (opening !== undefined && commas > opening) closings.set(opening, index);
	}
	return closings;
}

function splitAtCommas(items: readonly Item[]): Item[][] {
	const alternatives: Item[][] = [[]];
	let depth = 0;
	for (const item of items) {
		if (item === '{') depth++;
		else if (item === '}') depth--;
		if (item === ',' && depth === 0) alternatives.push([]);
		else alternatives.at(-1)?.push(item);
	}
	return alternatives;
}

function sequenceOf(items: readonly Item[], checkCount: (count: number) => void): string[] | undefined {
	const text = items.every((item) => typeof item === 'string') ? items.join('') : '';
	const numbers = /^(-?\d+)\.\.(-?\d+)(?:\.\.-?(\d+))?$/.exec(text);
	const [, first, last, by] = numbers ?? /^([A-Za-z])\.\.([A-Za-z])(?:\.\.-?(\d+))?$/.exec(text) ?? [];
	if (first === undefined || last === undefined) return undefined;
	const [from, to] = [first, last].map((end) => BigInt(numbers ? end : end.charCodeAt(0))) as [bigint, bigint];
	const step = (BigInt(by ?? 1) || 1n) * (to < from ? -1n : 1n);
	const length = Number((to - from) / step) + 1;
	checkCount(length);
	const width = [first, last].some((end) => /^-?0\d/.test(end)) ? Math.max(first.length, last.length) : 0;
	return Array.from({ length }, (_, index) => {
		const value = from + BigInt(index) * step;
		if (!numbers) return String.fromCharCode(Number(value));
		return value < 0n ? `-${String(-value).padStart(width - 1, '0')}` : String(value).padStart(width, '0');
	});
}

function toWord(items: readonly Item[]): Word {
	const parts: Part[] = [];
	let text = '';
	for (const item of [...items, undefined]) {
		if (typeof item === 'string') {
			text += item;
			continue;
		}
		if (text !== '') parts.push({ type: 'text', text, isQuoted: false });
		if (item) parts.push(item);
		text = '';
	}
	return parts;
}
