import type { Cursor } from './cursor.ts';
import { COMMENT, type Hazard, SUBSCRIPT, USER_NAME } from './hazards.ts';
import { ExpansionReader } from './posix-expansions.ts';
import { EXPANSION, ShellWord } from './posix-word.ts';
import { GLOB_QUALIFIER, isGlobQualifier } from './posix-zsh.ts';
import { mayBe } from './shells.ts';

/** Where a word stands, which decides whether a `[` in it starts a subscript. */
type Position = 'command' | 'item' | 'argument';

const WORD_END = /[ \t\n;&|)]|[<>](?!\()|\([ \t]*\)|$/y;
const RANGE = /\{(-?\d+\.\.-?\d+(\.\.-?\d+)?|.\.\..(\.\.-?\d+)?)(%[^}]*)?\}/su;
const BRACES: Hazard = {
	place: 'braces, where it would make a range',
	harmless: { pattern: /^[\w-]*$/, description: 'one end of the range' },
};

/** Splits the text of a POSIX shell into words. */
export class WordReader {
	readonly expansions: ExpansionReader;
	readonly #cursor: Cursor;
	readonly #readCommands: () => void;

	constructor(cursor: Cursor, readCommands: () => void) {
		this.#cursor = cursor;
		this.#readCommands = readCommands;
		this.expansions = new ExpansionReader(cursor, readCommands);
	}

	/** Moves past blanks and a comment, and with `acrossLines` past line breaks too. */
	skipBlanks(acrossLines = false): void {
		const cursor = this.#cursor;
		do {
			if (cursor.sees(/(?<=[&|<>;()])\\\n[&|<>;()]/y)) cursor.doubt('a line break in an operator');
			cursor.take(/(?:[ \t]|\\\n)+/y);
			if (cursor.next !== '#') continue;
			// To zsh and ksh, `(#i)` and `<#pattern` are no comments.
			if (mayBe(cursor.shell, 'zsh', 'ksh') && cursor.sees(/(?<=[(<>|])#\S/y)) cursor.doubt('an ambiguous "#"');
			cursor.within(COMMENT, () => cursor.stepUntil(/\n/y));
		} while (acrossLines && cursor.take(/\n/y));
	}

	/** Reads the word that starts here, if one does. */
	read(position: Position = 'argument'): ShellWord | undefined {
		const cursor = this.#cursor;
		const start = cursor.position;
		const word = new ShellWord();
		const isAfter = (pattern: RegExp): boolean => pattern.test(cursor.line.slice(start, cursor.position));
		let hasBrace = false;
		for (;;) {
			const { next } = cursor;
			if (next === '(' && isAfter(/^\w+(\[.*\])?\+?=$/s)) this.#readArray(word);
			else if (cursor.sees(WORD_END)) break;
			else if (cursor.take(cursor.position === start ? /[<>=]\(/y : /[<>]\(/y)) this.#readSubstitution(word);
			else if (next === '(') this.#readGroup(word, cursor.position === start);
			else if (next === '[' && position !== 'argument' && isAfter(position === 'item' ? /^$/ : /^[a-z_]\w*$/i)) {
				this.#readSubscript(word);
			} else {
				hasBrace ||= next === '{';
				word.maySplit ||= '*?[{'.includes(next);
				this.expansions.readPiece(word);
			}
		}
		word.source = cursor.line.slice(start, cursor.position);
		// These two shells see through quotes when they expand braces and `~`.
		if (mayBe(cursor.shell, 'zsh', 'ksh')) {
			if (hasBrace && RANGE.test(word.text)) word.restrict(BRACES);
			if (/^~[\w.-]*['"]?\0/.test(word.source)) word.places[0]?.hazards.push(USER_NAME);
		}
		if (hasBrace) word.forceQuotes();
		return word.source ? word : undefined;
	}

	/** Reads words up to a `)`, as in `name=(…)`. */
	readItems(): ShellWord[] {
		const items: ShellWord[] = [];
		for (;;) {
			this.skipBlanks(true);
			const item = this.read('item');
			if (!item) break;
			items.push(item);
		}
		if (!this.#cursor.take(/\)/y)) this.#cursor.doubt('an operator in a list of words');
		return items;
	}

	#readArray(word: ShellWord): void {
		this.#cursor.step();
		word.items = this.readItems();
		if (!this.#cursor.sees(WORD_END)) this.#cursor.doubt('text straight after an array');
	}

	#readSubstitution(word: ShellWord): void {
		word.add(EXPANSION);
		this.#readCommands();
	}

	/** bash reads `name[1 + 2]=` as one word. The values in a simple one are judged with the assignment. */
	#readSubscript(word: ShellWord): void {
		const cursor = this.#cursor;
		const start = cursor.position;
		const isSimple = cursor.sees(/\[(?:[^\][$`]|\$\w|\$\{\w+\})*\]/y);
		this.expansions.readBrackets(word, 'a complex subscript');
		if (!isSimple) cursor.restrictSince(start, SUBSCRIPT);
	}

	/** A group in a pattern, such as `@(a|b)`, or zsh's qualifiers. */
	#readGroup(word: ShellWord, startsWord: boolean): void {
		const cursor = this.#cursor;
		const start = cursor.position;
		const isZsh = mayBe(cursor.shell, 'zsh');
		if (startsWord && cursor.shell.variants.join() !== 'zsh') cursor.doubt('an unexpected "("');
		word.maySplit = true;
		this.expansions.readBrackets(word, 'a complex pattern');
		const group = cursor.line.slice(start, cursor.position);
		if (/[;&<>\n]/.test(group.replace(/'[^']*'/g, ''))) cursor.restrictSince(start, { place: 'a complex pattern' });
		if (isZsh && isGlobQualifier(group, cursor)) cursor.restrictSince(start, GLOB_QUALIFIER);
	}
}
