import type { Scanner } from './scanner.ts';
import { WORD_END } from './words.ts';

/** The words that are syntax where a command may start. */
export const KEYWORDS = new Set('! { } case do done elif else esac fi for if in then until while'.split(' '));

const WORD_CHARACTER = new RegExp(`[^${WORD_END}]`);

/** The next word as it was typed, left unread. Quotes keep it from equalling a keyword. */
export function peekWord(scanner: Scanner): string {
	scanner.skipBlanks();
	const start = scanner.offset;
	const text = scanner.takeWhile(WORD_CHARACTER);
	scanner.offset = start;
	return text;
}

/** Takes a keyword, if it comes next. */
export const takeKeyword = (scanner: Scanner, keyword: string): boolean =>
	peekWord(scanner) === keyword && scanner.take(keyword);

/** Takes a keyword that has to come next. */
export function expectKeyword(scanner: Scanner, keyword: string): void {
	if (!takeKeyword(scanner, keyword)) failAtNext(scanner, `\`${keyword}\``);
}

/** Throws a syntax error that names what comes next, and what should have. */
export function failAtNext(scanner: Scanner, expected?: string): never {
	const word = peekWord(scanner);
	const next = scanner.sees(';;') ? ';;' : scanner.peek();
	// Any other word might be a secret.
	const shown = word === '' ? `\`${next}\`` : KEYWORDS.has(word) ? `\`${word}\`` : 'word';
	const found = next === '' ? 'end of script' : next === '\n' ? 'line break' : shown;
	return scanner.fail(`unexpected ${found}${expected ? `, expected ${expected}` : ''}`);
}

/** Replaces the next word by its alias's text, as often as that has one. */
export function expandAliases(scanner: Scanner): void {
	const { aliases } = scanner.context;
	while (aliases.size > 0) {
		const name = peekWord(scanner);
		const start = scanner.offset;
		const text = aliases.get(name);
		scanner.expansions = scanner.expansions.filter(({ end }) => end > start);
		if (text === undefined || KEYWORDS.has(name) || scanner.expansions.some((each) => each.name === name)) return;
		scanner.take(name);
		for (const expansion of scanner.expansions) expansion.end += text.length - (scanner.offset - start);
		scanner.expansions.push({ name, end: start + text.length, endsInBlank: /[ \t]$/.test(text) });
		scanner.source = scanner.source.slice(0, start) + text + scanner.source.slice(scanner.offset);
		scanner.offset = start;
	}
}

/** Whether the next word follows an alias that ends in a blank, and so may be an alias too. */
export function followsOpenAlias(scanner: Scanner): boolean {
	const ended = scanner.expansions.filter(({ end }) => end <= scanner.offset);
	scanner.expansions = scanner.expansions.filter(({ end }) => end > scanner.offset);
	return ended.some(({ endsInBlank }) => endsInBlank);
}
