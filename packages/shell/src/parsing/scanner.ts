import { fillPlaceholders } from './placeholders.ts';
import { ShellSyntaxError } from './syntax-error.ts';
import type { List, Position, Redirection, Value } from './tree.ts';

/** How deep commands, quotes and expansions may be inside one another. */
export const MAX_NESTING = 100;

/** A here-document whose body starts on the next line. */
export interface PendingDocument {
	readonly redirection: Redirection;
	readonly delimiter: string;
	readonly isQuoted: boolean;
	readonly stripsTabs: boolean;
}

/** What every piece of one script is parsed with. */
export interface ParseContext {
	readonly values: readonly Value[];
	readonly aliases: ReadonlyMap<string, string>;
	/** Parses commands, for a substitution. It is handed down so that words need not import commands. */
	readonly parseList: (scanner: Scanner) => List;
	/** The aliases that the current line defines, where that can be seen without running it. */
	readonly newAliases: Map<string, string>;
	/** The functions that the script defines. */
	readonly functions: Set<string>;
	/** The uses of other shells' commands, which are refused unless a function has that name. */
	readonly foreign: { readonly name: string; readonly position: Position }[];
	depth: number;
}

/** A cursor in a script. It skips a backslash before a line break, except where it is asked for raw text. */
export class Scanner {
	readonly context: ParseContext;
	source: string;
	offset = 0;
	documents: PendingDocument[] = [];
	/** The aliases whose text is being read, each with the offset at which that ends. */
	expansions: { readonly name: string; end: number; readonly endsInBlank: boolean }[] = [];
	readonly #start: Position;
	/** The last place whose line was counted, so that the whole source is counted only once. */
	#counted = { offset: 0, lines: 0 };

	constructor(source: string, context: ParseContext, start: Position = { line: 1, column: 1 }) {
		this.source = source;
		this.context = context;
		this.#start = start;
	}

	/** The next character, or `''` at the end. */
	peek(): string {
		while (this.source.startsWith('\\\n', this.offset)) this.offset += 2;
		return this.source.charAt(this.offset);
	}

	/** Takes the next character. */
	next(): string {
		const character = this.peek();
		this.offset += character.length;
		return character;
	}

	/** Takes `text` if it comes next. */
	take(text: string): boolean {
		const start = this.offset;
		for (const character of text) {
			if (this.next() === character) continue;
			this.offset = start;
			return false;
		}
		return true;
	}

	/** Whether `text` comes next. */
	sees(text: string): boolean {
		const start = this.offset;
		const isNext = this.take(text);
		this.offset = start;
		return isNext;
	}

	/** Takes characters for as long as each matches. */
	takeWhile(pattern: RegExp): string {
		let text = '';
		while (this.peek() !== '' && pattern.test(this.peek())) text += this.next();
		return text;
	}

	/** Skips spaces, tabs and a comment. */
	skipBlanks(): void {
		while (this.peek() === ' ' || this.peek() === '\t') this.offset++;
		if (this.peek() !== '#') return;
		const end = this.source.indexOf('\n', this.offset);
		this.offset = end === -1 ? this.source.length : end;
	}

	lineAt(offset: number): number {
		let { lines } = this.#counted;
		for (let at = this.#counted.offset; at < offset; at++) if (this.source[at] === '\n') lines++;
		for (let at = offset; at < this.#counted.offset; at++) if (this.source[at] === '\n') lines--;
		this.#counted = { offset, lines };
		return this.#start.line + lines;
	}

	positionAt(offset: number): Position {
		const lineStart = offset === 0 ? 0 : this.source.lastIndexOf('\n', offset - 1) + 1;
		const before = fillPlaceholders(this.source.slice(lineStart, offset), () => '_');
		return { line: this.lineAt(offset), column: before.length + (lineStart === 0 ? this.#start.column : 1) };
	}

	/** A scanner for text that was cut out at `offset`, as that between backquotes is. */
	excerpt(text: string, offset: number): Scanner {
		return new Scanner(text, this.context, this.positionAt(offset));
	}

	/** Parses something that is inside something else. */
	nested<Parsed>(parse: () => Parsed): Parsed {
		if (++this.context.depth > MAX_NESTING) this.refuse(`nesting more than ${MAX_NESTING} levels deep`);
		const parsed = parse();
		this.context.depth--;
		return parsed;
	}

	fail(problem: string, offset = this.offset): never {
		throw new ShellSyntaxError(`syntax error: ${problem}`, this.positionAt(offset));
	}

	/** Refuses a feature by name. `instead` says what to write. */
	refuse(feature: string, offset = this.offset, instead?: string): never {
		const advice = instead ? `: use ${instead}` : '';
		throw new ShellSyntaxError(`${feature} is not supported${advice}`, this.positionAt(offset));
	}
}
