import type { Part, Word } from '../call/call.ts';
import { quoteFor, type ShellKind } from './quote.ts';

/**
 * The words as one line for a shell, with each value quoted for the place where it stands.
 * Inside the template's own quotes a plainly quoted value would be live again, so those are closed around it.
 */
export function writeShellLine(words: readonly Word[], kind: ShellKind): string {
	const reader = new ShellReader(kind);
	for (const [index, { parts, gap }] of words.entries()) {
		if (index > 0) reader.add(reader.quote ? (gap ?? ' ') : ' ');
		for (const [position, { text, isLiteral }] of parts.entries()) {
			if (isLiteral) reader.add(text);
			else reader.insert(text, couldJoinSyntax(parts, position));
		}
	}
	return reader.line;
}

/** Whether a bare value could become part of `$name`, `{1..9}`, `[a-z]`, `~user`, `name=` or `2>`. */
const couldJoinSyntax = (parts: readonly Part[], position: number): boolean =>
	parts.some(({ text, isLiteral }, index) => isLiteral && (index < position ? /[$[{~]/ : /[=<>]/).test(text));

const ESCAPE_CHARACTERS = { posix: '\\', fish: '\\', cmd: '^', powershell: '`' };
const CLOSERS: Readonly<Record<string, string>> = {
	'$((': '))',
	'((': '))',
	'$[': ']',
	'$(': ')',
	'(': ')',
	'${': '}',
	"$'": "'",
	'#': '\n',
};

/** The places where no quoting keeps a value from being evaluated. */
const UNSAFE: Readonly<Record<string, string>> = {
	'`': 'backticks',
	'${': 'a parameter expansion',
	'$((': 'an arithmetic expansion',
	'((': 'an arithmetic command',
	'$[': 'an arithmetic expansion',
	"$'": "$'…'",
	'#': 'a comment',
	'<<': 'a here-document',
};

/** Follows just enough of a shell's syntax to know what is open at the end of the line. */
class ShellReader {
	line = '';
	readonly #kind: ShellKind;
	readonly #open: string[] = [];
	/** How much of the line has been read. It is one past the end after a trailing escape character. */
	#position = 0;

	constructor(kind: ShellKind) {
		this.#kind = kind;
	}

	/** The quote mark that is open, or `''`. */
	get quote(): string {
		this.#read();
		const innermost = this.#open.at(-1);
		return innermost === '"' || innermost === "'" ? innermost : '';
	}

	add(syntax: string): void {
		this.line += syntax;
	}

	insert(value: string, mustBeQuoted: boolean): void {
		const { quote } = this;
		const isPosixLike = this.#kind === 'posix' || this.#kind === 'fish';
		const followsEscape = this.#position > this.line.length || (!quote && this.line.endsWith('$'));
		const unsafe =
			this.#open.map((opener) => UNSAFE[opener]).find(Boolean) ??
			(followsEscape ? 'an escape sequence or a variable name' : quote && !isPosixLike && 'quotes');
		if (unsafe) {
			throw new TypeError(`A value cannot be quoted for the shell inside ${unsafe}. Move it out, or wrap it in raw().`);
		}
		const quoted = quoteFor(this.#kind, value);
		const sealed = isPosixLike && mustBeQuoted && !quote && quoted === value;
		this.line += sealed ? `'${value}'` : quote + quoted + quote;
		this.#position = this.line.length;
	}

	#read(): void {
		while (this.#position < this.line.length) this.#position += this.#step();
	}

	/** Reads one token, and returns its length. */
	#step(): number {
		const innermost = this.#open.at(-1) ?? '';
		const ahead = this.line.slice(this.#position, this.#position + 3);
		const closer = CLOSERS[innermost] ?? innermost;
		if (innermost === '<<') return 1;
		if (innermost === 'case' ? this.#isAtKeyword('esac') : closer && ahead.startsWith(closer)) {
			this.#open.pop();
			return closer.length;
		}
		const isVerbatim = innermost === '#' || (this.#kind === 'cmd' ? innermost === '"' : innermost === "'");
		if (ahead[0] === ESCAPE_CHARACTERS[this.#kind] && (!isVerbatim || this.#kind === 'fish')) return 2;
		if (isVerbatim || innermost === "$'") return 1;

		// The `)` after each of its patterns closes nothing.
		if (innermost !== '"' && this.#kind === 'posix' && this.#isAtKeyword('case')) {
			this.#open.push('case');
			return 'case'.length;
		}
		const opener = this.#openers(innermost === '"').exec(ahead)?.[0];
		const startsWord = /^[\s;&|(]?$/.test(this.line.charAt(this.#position - 1));
		if (opener === undefined || (opener === '#' && !startsWord)) return 1;
		if (opener !== '<<<') this.#open.push(opener);
		return opener.length;
	}

	#isAtKeyword(keyword: string): boolean {
		if (!this.line.startsWith(keyword, this.#position)) return false;
		const startsCommand = /(?:^|[;&|()\n]|(?:^|[\s;&|(])(?:[{!]|if|then|elif|else|while|until|do)\s)\s*$/;
		const endsWord = /^[\s;&|)<>]?$/.test(this.line.charAt(this.#position + keyword.length));
		return endsWord && startsCommand.test(this.line.slice(0, this.#position));
	}

	#openers(isInDoubleQuotes: boolean): RegExp {
		if (this.#kind === 'cmd') return /^"/;
		if (isInDoubleQuotes) return /^(?:\$\(\(?|\$[{[]|`)/;
		return /^(?:\$?\(\(?|\$[{[']|<<<?|["'`#])/;
	}
}
