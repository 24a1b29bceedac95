// The syntax that other shells add to POSIX's. Much of it would parse as something else, so it is refused by name.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is shell syntax
import type { Scanner } from './scanner.ts';
import { bareText, type Word } from './tree.ts';

type Refusal = readonly [feature: string, instead?: string];

const OPERATORS: Readonly<Record<string, Refusal>> = {
	'<<<': ['the here-string `<<<`', 'a here-document or a pipe'],
	'<(': ['process substitution with `<(…)`', 'a pipe or a file'],
	'>(': ['process substitution with `>(…)`', 'a pipe or a file'],
	'&>': ['the redirection `&>`', '`> file 2>&1`'],
	'|&': ['the pipe `|&`', '`2>&1 |`'],
	';;&': ['`;;&` in a `case`'],
	';&': ['`;&` in a `case`'],
};

const KEYWORDS: Readonly<Record<string, Refusal>> = {
	'[[': ['the conditional `[[ … ]]`', '`[ … ]` or `case`'],
	function: ['the keyword `function`', '`name() { …; }`'],
	select: ['the keyword `select`'],
	coproc: ['the keyword `coproc`'],
};

const PARAMETER_OPERATORS: Readonly<Record<string, string>> = {
	'/': 'replacement with `${name/pattern/text}`',
	':': 'the substring `${name:offset}`',
	'[': 'the array subscript `${name[…]}`',
	'^': 'case conversion with `${name^}`',
	',': 'case conversion with `${name,}`',
	'@': 'the transformation `${name@…}`',
};

const ARITHMETIC: readonly (readonly [RegExp, string])[] = [
	[/[A-Za-z_]\w*\s*(\+\+|--)\s*($|[^\s\w(])|(\+\+|--)\s*[A-Za-z_]/, '`++` or `--`'],
	[/\*\*/, 'the power operator `**`'],
	[/,/, 'the comma operator'],
	[/\w\[/, 'an array subscript'],
	[/\d#/, 'a base with `#`'],
];

/** Throws if another shell's operator comes next. */
export function checkOperator(scanner: Scanner): void {
	if (!/[<>&|;]/.test(scanner.peek())) return;
	for (const [operator, [feature, instead]] of Object.entries(OPERATORS)) {
		if (scanner.sees(operator)) scanner.refuse(feature, scanner.offset, instead);
	}
}

/** Throws if the command that comes next, whose first word is `keyword`, is another shell's. */
export function checkKeyword(scanner: Scanner, keyword: string): void {
	const refusal = Object.hasOwn(KEYWORDS, keyword) ? KEYWORDS[keyword] : undefined;
	if (refusal) scanner.refuse(refusal[0], scanner.offset, refusal[1]);
	if (!scanner.sees('((')) return;
	// Two subshells may open together, but then they do not close together.
	let end = scanner.offset + 2;
	for (let open = 1; open > 0 && end < scanner.source.length; end++) {
		if (scanner.source[end] === '(') open++;
		else if (scanner.source[end] === ')') open--;
	}
	if (scanner.source[end] !== ')') return;
	scanner.refuse('the arithmetic command `((…))`', scanner.offset, '`$((…))`, or `( (` for nested subshells');
}

/** Throws if the word that was just read starts another shell's syntax. `isFirst`: no command name came before it. */
export function checkWord(scanner: Scanner, word: Word, start: number, isFirst: boolean): void {
	const [head, tail] = [word[0], word.at(-1)].map((part) => (part?.type === 'text' && !part.isQuoted ? part.text : ''));
	if (scanner.peek() === '(') {
		if (/^\w+\+?=$/.test(bareText(word) ?? '')) scanner.refuse('the array `name=(…)`', start);
		if (/[?*+@!]$/.test(tail as string)) scanner.refuse('the extended glob `?(…)`, `!(…)` or its like', start);
	}
	if (/[<>]/.test(scanner.peek()) && /^\{[A-Za-z_]\w*\}$/.test(bareText(word) ?? '')) {
		scanner.refuse('the named descriptor `{name}>`', start);
	}
	if (!isFirst) return;
	if (/^[A-Za-z_]\w*\+=/.test(head as string)) scanner.refuse('appending with `+=`', start, '`name="$name…"`');
	const isElement =
		/^[A-Za-z_]\w*\[/.test(head as string) && word.some((part) => /\]\+?=/.test(bareText([part]) ?? ''));
	if (isElement) scanner.refuse('the array element `name[…]=`', start);
}

/** Throws for whatever follows the name in `${name`, which is none of POSIX's operators. */
export function refuseOperator(scanner: Scanner, name: string, start: number): never {
	const next = scanner.peek();
	if (name === '!' && /\w/.test(next)) scanner.refuse('indirection with `${!name}`', start, '`eval`');
	if (name === '#') scanner.takeWhile(/\w/);
	const feature = name === '' ? undefined : PARAMETER_OPERATORS[scanner.peek()];
	if (feature) scanner.refuse(feature, start);
	return scanner.fail(next === '' ? 'this `${` is never closed' : 'bad substitution', start);
}

/** Throws if an arithmetic expression is written with another shell's operators. */
export function checkArithmetic(expression: Word, scanner: Scanner, start: number): void {
	const text = expression.map((part) => (part.type === 'text' ? part.text : ' 0 ')).join('');
	for (const [pattern, feature] of ARITHMETIC)
		if (pattern.test(text)) scanner.refuse(`${feature} in arithmetic`, start);
}
