import type { Cursor } from './cursor.ts';
import { type Hazard, HERE_DOCUMENT, PLAIN_TEXT, SUBSCRIPT } from './hazards.ts';
import { judgeCommands } from './posix-builtins.ts';
import { ShellWord } from './posix-word.ts';
import { WordReader } from './posix-words.ts';
import { KEYWORDS } from './quote.ts';
import { mayBe } from './shells.ts';

/** If it is no number, bash expands the word a second time, to get the name of a file. */
const DUPLICATION: Hazard = {
	place: 'the target of >&',
	harmless: PLAIN_TEXT,
	wayOut: 'Write `> file 2>&1`, or wrap it in raw().',
};

const keyword = (pattern: string): RegExp => new RegExp(`(?:${pattern})(?![^ \\t\\n;&|()<>])`, 'y');
/** What can be followed by the start of a command. */
const PREFIX = keyword(
	'[!{}]|if|then|elif|else|fi|while|until|do|done|always|nocorrect|time(?: +-p)?|coproc(?: +\\w+(?= +(?:[{(]|case )))?',
);
const [CASE, IN, ESAC, DO] = ['case', 'in', 'esac', 'do'].map(keyword) as [RegExp, RegExp, RegExp, RegExp];
/** After `time`, bash takes the `)` of a pattern for the end of a substitution. */
const AFTER_CERTAIN_CASE = /(?<=(?:^|[;&|()\n])(?:\s*(?:[!{]|if|then|elif|else|while|until|do)\s)*\s*case)/y;
const LOOP = keyword('for|foreach|select');
const NAMING = keyword('function|namespace|repeat');
const [CONDITION, CONDITION_END] = [keyword('\\[\\['), keyword('\\]\\]')];
const REDIRECTION = /(?:\d+|\{\w+\})?(?:<<<|<<|<[>&]|>>?[&|]?|<)(?!\()|&>>?\|?/y;
const CLAUSE_END = /;;&?|;[&|]/y;

/** Reads a line for a POSIX shell. The grammar is that of them all together: what one lacks is an error there. */
export function readPosix(cursor: Cursor): void {
	const reader = new CommandReader(cursor);
	while (cursor.next) {
		reader.readList();
		if (cursor.next) cursor.doubt(`an unmatched "${cursor.next}"`);
		cursor.step();
	}
	judgeCommands(reader.commands, cursor.shell);
}

class CommandReader {
	/** The words of each simple command, condition and loop, at any depth, without its redirections. */
	readonly commands: ShellWord[][] = [];
	readonly #cursor: Cursor;
	readonly #words: WordReader;
	/** How many parentheses are open. */
	#depth = 0;

	constructor(cursor: Cursor) {
		this.#cursor = cursor;
		this.#words = new WordReader(cursor, () => this.#readParenthesised());
	}

	/** Reads commands up to a `)`, or the end of a clause of `case`. */
	readList(isClause = false): void {
		const cursor = this.#cursor;
		for (;;) {
			this.#words.skipBlanks(true);
			if (!cursor.next || cursor.next === ')' || cursor.sees(CLAUSE_END) || (isClause && cursor.sees(ESAC))) return;
			if (cursor.take(/;|&(?!>)|\|/y) || cursor.take(PREFIX)) continue;
			if (cursor.sees(/\(\(/y)) this.#words.expansions.readArithmetic({ place: 'an arithmetic command' });
			else if (cursor.take(/\(/y)) this.#readParenthesised();
			else if (cursor.take(CASE)) this.#readCase();
			else if (cursor.sees(CONDITION)) this.#readCondition();
			else if (cursor.sees(LOOP)) this.#readLoop();
			else if (cursor.sees(NAMING)) this.#readHeading();
			else this.#readSimpleCommand();
		}
	}

	#readWord(): ShellWord | undefined {
		this.#words.skipBlanks();
		return this.#words.read();
	}

	#readParenthesised(): void {
		this.#depth++;
		this.readList();
		this.#depth--;
		if (!this.#cursor.take(/\)/y)) this.#cursor.doubt('an unmatched "("');
	}

	#readSimpleCommand(): void {
		const cursor = this.#cursor;
		const words: ShellWord[] = [];
		let isAtName = true;
		for (; ; this.#words.skipBlanks()) {
			const operator = cursor.take(REDIRECTION);
			if (operator) {
				this.#readTarget(operator);
				continue;
			}
			// After a redirection or an assignment, only some shells take these for keywords.
			if (isAtName && cursor.sees(CASE)) cursor.doubt('an unusual `case`');
			if (isAtName && [CONDITION, LOOP, NAMING].some((pattern) => cursor.sees(pattern))) {
				cursor.doubt('a keyword after a redirection or an assignment');
			}
			if (words.length === 0 && cursor.sees(PREFIX)) break;
			const word = this.#words.read(isAtName ? 'command' : 'argument');
			if (!word) break;
			if (isAtName && KEYWORDS.has(word.text)) word.forceQuotes();
			if (/^\{\w+\[/.test(word.source) && cursor.sees(/[<>]/y)) word.restrict(SUBSCRIPT);
			isAtName &&= /^\w+(\[.*\])?\+?=/s.test(word.source);
			words.push(word);
			// zsh needs no `;` before a closing brace.
			if (mayBe(cursor.shell, 'zsh') && /^[^{]*(?<!\\)\}$/.test(word.source)) break;
		}
		this.commands.push(words);
	}

	#readTarget(operator: string): void {
		const cursor = this.#cursor;
		if (/(?<!<)<<$/.test(operator)) {
			cursor.within(HERE_DOCUMENT, () => cursor.stepUntil(/$/y));
			return;
		}
		// In zsh, `>! file` overwrites the file.
		if (mayBe(cursor.shell, 'zsh')) cursor.take(/!/y);
		const start = cursor.position;
		if (!this.#readWord()) cursor.doubt('a redirection with no target');
		if (operator.endsWith('>&') && mayBe(cursor.shell, 'bash')) cursor.restrictSince(start, DUPLICATION);
	}

	/** Reads `function name` or `repeat count`, which a command follows with no `;`. */
	#readHeading(): void {
		const isFunction = this.#cursor.sees(/function/y);
		this.commands.push([this.#readWord(), this.#readWord()].flatMap((word) => word ?? []));
		// zsh defines several names at once.
		if (isFunction) this.#cursor.take(/(?: +[\w-]+)+(?= +\{)/y);
	}

	/** Reads `for name in words`, up to what starts the body. */
	#readLoop(): void {
		const cursor = this.#cursor;
		const words: ShellWord[] = [];
		while (!cursor.sees(DO) && !cursor.sees(/[({]/y) && !cursor.take(IN)) {
			const word = this.#words.read();
			if (!word) break;
			words.push(word);
			this.#words.skipBlanks(true);
		}
		if (cursor.sees(/(?<=\sin)/y)) for (let word = this.#readWord(); word; word = this.#readWord()) words.push(word);
		else if (cursor.take(/\((?!\()/y)) words.push(...this.#words.readItems());
		this.commands.push(words);
	}

	#readCase(): void {
		const cursor = this.#cursor;
		const take = (pattern: RegExp): boolean => {
			this.#words.skipBlanks(true);
			return cursor.take(pattern) !== undefined;
		};
		if (this.#depth > 0 && !cursor.sees(AFTER_CERTAIN_CASE)) cursor.doubt('an unusual `case`');
		let isSound = this.#readWord() !== undefined && take(IN);
		while (isSound && !take(ESAC)) {
			take(/\(/y);
			do isSound = this.#readWord() !== undefined;
			while (isSound && take(/\|/y));
			isSound &&= take(/\)/y);
			if (isSound) this.readList(true);
			isSound &&= take(CLAUSE_END) || cursor.sees(ESAC);
		}
		if (!isSound) cursor.doubt('an unusual `case`');
	}

	/** Reads `[[ … ]]`, where operators and parentheses are words. */
	#readCondition(): void {
		const cursor = this.#cursor;
		const words: ShellWord[] = [];
		let depth = 0;
		for (; !cursor.sees(CONDITION_END); cursor.take(/(?:[ \t\n]|\\\n(?=\s))+/y)) {
			if (cursor.sees(/#|<<|\)\]\]/y) || (cursor.next === ')' && depth === 0)) break;
			const operator = cursor.take(/&&|\|\|?|[()]|[<>](?!\()/y);
			if (operator === '(' || operator === ')') depth += operator === '(' ? 1 : -1;
			const word = operator ? ShellWord.of(operator) : this.#words.read();
			if (!word) break;
			words.push(word);
		}
		if (!cursor.take(CONDITION_END) || depth !== 0) cursor.doubt('an unusual `[[`');
		this.commands.push(words);
	}
}
