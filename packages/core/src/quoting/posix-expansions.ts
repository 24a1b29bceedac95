import { type Cursor, type QuoteMark, VALUE } from './cursor.ts';
import { BACKTICKS, ESCAPE, type Hazard } from './hazards.ts';
import { EXPANSION, ShellWord } from './posix-word.ts';
import { readZshVariable } from './posix-zsh.ts';
import { mayBe } from './shells.ts';

const ARITHMETIC: Hazard = { place: 'an arithmetic expansion' };

/** Reads the quotes and expansions of a POSIX shell. */
export class ExpansionReader {
	readonly #cursor: Cursor;
	/** Reads commands up to the `)` that closes them. */
	readonly #readCommands: () => void;

	constructor(cursor: Cursor, readCommands: () => void) {
		this.#cursor = cursor;
		this.#readCommands = readCommands;
	}

	/** Adds one character to the word, or all of the quotes or the expansion that it starts. */
	readPiece(word: ShellWord, quote: QuoteMark = ''): void {
		const cursor = this.#cursor;
		const { next } = cursor;
		if (quote === "'") word.add(next, cursor.step(quote));
		else if (next === '\\') this.#readEscape(word, quote);
		else if (next === '$') this.#readDollar(word, quote);
		else if (next === '`') this.#readBackticks(word, quote);
		else if (!quote && (next === '"' || next === "'")) {
			cursor.step();
			while (cursor.next && cursor.next !== next) this.readPiece(word, next);
			cursor.step();
		} else word.add(next, cursor.step(quote));
	}

	/**
	 * Reads from an opening bracket to its match. Shells differ on whether the inside is one token or ordinary commands,
	 * and on whether quotes hide a bracket, so what would tell those apart is doubted.
	 */
	readBrackets(word: ShellWord, what: string): void {
		const cursor = this.#cursor;
		const opener = cursor.next;
		const closer = opener === '(' ? ')' : ']';
		let depth = 0;
		do {
			if (cursor.next === opener) depth++;
			if (cursor.next === closer) depth--;
			if (cursor.sees(/(?<=[\s;&|(])#[^a-zA-Z]|(?<=\s)#|'[^']*[()[\]"][^']*'|\\['"]/y)) cursor.doubt(what);
			if (opener === '[' && cursor.sees(/[;&|<>\\]|\((?![\w +*/-]*\))/y)) cursor.doubt(what);
			const start = cursor.position;
			this.readPiece(word);
			if (/^"[^$]*[()[\]']/.test(cursor.line.slice(start, cursor.position))) cursor.doubt(what);
		} while (cursor.next && depth > 0);
	}

	/** Reads `((…))`, which is two subshells if it does not end that way. */
	readArithmetic(hazard: Hazard): void {
		const cursor = this.#cursor;
		cursor.step();
		cursor.within(hazard, () => this.readBrackets(new ShellWord(), 'complex arithmetic'));
		if (cursor.take(/\)/y)) return;
		cursor.doubt('"((" that may be arithmetic or two subshells');
		this.#readCommands();
	}

	#readEscape(word: ShellWord, quote: QuoteMark): void {
		const cursor = this.#cursor;
		// The shell removes it first, so what is on either side could be one token.
		if (cursor.sees(quote ? /(?<=\$\S*)\\\n/y : /(?<=\S)\\\n\S/y)) cursor.doubt('a line break in a word');
		if (quote && cursor.sees(/(?<=\$\w*)\\ /y)) cursor.doubt('a backslash after a variable');
		const escaped = cursor.line.charAt(cursor.position + 1);
		if (escaped !== '\n') word.add(escaped);
		cursor.stepOverEscape(quote);
	}

	#readDollar(word: ShellWord, quote: QuoteMark): void {
		const cursor = this.#cursor;
		cursor.step();
		if (!quote && cursor.next === "'") {
			this.#readEscapeQuotes(word);
		} else if (!quote && cursor.next === VALUE) {
			cursor.step()?.hazards.unshift(ESCAPE);
		} else if (cursor.sees(/["\s\0]|$/y)) {
			if (quote || cursor.next !== '"') word.add('$');
		} else {
			word.add(EXPANSION);
			word.maySplit ||= !quote || cursor.sees(/@|\{[^}]*[@=]/y);
			if (cursor.sees(/\(\(/y)) this.readArithmetic(ARITHMETIC);
			else if (cursor.take(/\(/y)) this.#readCommands();
			else if (cursor.next === '[') cursor.within(ARITHMETIC, () => this.readBrackets(new ShellWord(), '$[…]'));
			else if (cursor.take(/\{/y)) cursor.within({ place: 'a parameter expansion' }, () => this.#readBraces(quote));
			else this.#readName(quote);
		}
	}

	#readEscapeQuotes(word: ShellWord): void {
		const cursor = this.#cursor;
		cursor.step();
		while (cursor.next && cursor.next !== "'") {
			// To a shell without this syntax, such as dash 0.5.12, the quotes end here.
			if (cursor.sees(mayBe(cursor.shell, 'ash') ? /\\c?'|\\c\\/y : /\\c['\\]/y)) cursor.doubt("\\' in $'…'");
			if (cursor.next === '\\') word.add(cursor.take(/\\/y) as string);
			word.add(cursor.next);
			cursor.step()?.hazards.unshift({ place: "$'…'" });
		}
		cursor.step();
	}

	#readName(quote: QuoteMark): void {
		const cursor = this.#cursor;
		if (cursor.sees(/\$[({['"]/y) && !(quote && cursor.sees(/\$['"]/y))) cursor.doubt('"$$" before a bracket or quote');
		if (mayBe(cursor.shell, 'zsh')) readZshVariable(cursor, quote);
		else cursor.take(/\$/y);
	}

	#readBraces(quote: QuoteMark): void {
		const cursor = this.#cursor;
		if (cursor.sees(/[\s|]/y)) cursor.doubt('commands in a parameter expansion');
		while (cursor.next && cursor.next !== '}') {
			if (cursor.take(/\{[\w,.]*\}(?=\})/y)) continue;
			// Some shells count inner braces, and in double quotes some take a single quote for an ordinary character.
			const isAmbiguous = cursor.next === '{' || (quote && cursor.sees(/'(?![^'"`$\\{}]*')/y));
			if (isAmbiguous || cursor.sees(/[<>]\(/y)) cursor.doubt('a complex parameter expansion');
			if (cursor.sees(/\$\{/y)) this.#readDollar(new ShellWord(), quote);
			else this.#readInnerPiece(quote);
		}
		cursor.step();
	}

	#readInnerPiece(quote: QuoteMark): void {
		const cursor = this.#cursor;
		const start = cursor.position;
		this.readPiece(new ShellWord());
		const piece = cursor.line.slice(start, cursor.position);
		if (quote && /^"(?:[^${]*\}|.*')|^\$'.*["}]/s.test(piece)) cursor.doubt('a complex parameter expansion');
	}

	/** They end at the first unescaped backtick for most shells, but not inside quotes for all. */
	#readBackticks(word: ShellWord, quote: QuoteMark): void {
		const cursor = this.#cursor;
		word.add(EXPANSION);
		word.maySplit ||= !quote;
		cursor.step();
		let inner: QuoteMark = '';
		cursor.within(BACKTICKS, () => {
			while (cursor.next && cursor.next !== '`') {
				const { next } = cursor;
				if (next === "'" || next === '"') inner = inner === next ? '' : inner || next;
				if (!inner && cursor.sees(/(?<=[\s;&|(`])#|<<(?<!<<<)(?!<)/y)) cursor.doubt('complex backticks');
				if (next === '\\') cursor.step(inner);
				cursor.step(inner);
			}
		});
		if (inner) cursor.doubt('an open quote in backticks');
		cursor.step();
	}
}
