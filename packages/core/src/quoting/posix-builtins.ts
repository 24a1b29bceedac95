import { type Hazard, NO_SUBSCRIPT, NUMBER, PLAIN_TEXT } from './hazards.ts';
import { numericArguments, type SimpleCommand, splitCommand, splitOptions, splitPrintf } from './posix-arguments.ts';
import { conditionOperands, quoteOperands } from './posix-conditions.ts';
import { VARIABLE_NAME, Variables } from './posix-variables.ts';
import type { ShellWord } from './posix-word.ts';
import { mayBe, type Shell } from './shells.ts';

const ARITHMETIC: Hazard = { place: 'an argument that is evaluated as arithmetic', harmless: NUMBER };
const MAYBE_ARITHMETIC: Hazard = { place: 'an argument that may be evaluated as arithmetic', harmless: NO_SUBSCRIPT };
/** To busybox, `[[` is an ordinary command, which cannot see what was quoted. */
const PATTERN: Hazard = {
	place: 'a pattern of [[, which busybox matches even when it is quoted',
	harmless: { pattern: /^[^*?[\\]*$/, description: 'text with none of *?[\\' },
	wayOut: 'Compare with `[ a = b ]`, or wrap it in raw().',
};
const WORD_LIST: Hazard = { place: 'a list of words that is expanded again', harmless: PLAIN_TEXT };

/** The other builtins of zsh and its modules, and of ksh, that take a variable's name or a number somewhere. */
const TAKES_NAMES =
	/^(ulimit|getln|vared|pcre_match|sys(error|read|open|seek|write)|z(curses|format|(get|list)attr|parseopts|regexparse|select|stat|style|system|tie|untie))$/;

/** The builtins that declare variables, and the options that their names imply. */
const DECLARATIONS = new Map(
	Object.entries({ declare: '', typeset: '', local: '', private: '', readonly: '', export: '' }).concat(
		Object.entries({ integer: 'i', float: 'F', nameref: 'n' }),
	),
);

/**
 * Finds the values that the shell's own commands would evaluate, though they arrive quoted. A command whose purpose is
 * to run its argument, as `eval` and `trap` do, is given the text like any program.
 */
export function judgeCommands(lists: readonly ShellWord[][], shell: Shell): void {
	const commands = lists.map(splitCommand);
	const variables = new Variables(shell);
	for (const command of commands) noteDeclarations(command, variables);
	for (const command of commands) {
		for (const word of command.assignments) variables.judge(word);
		if (command.name === '[[' && mayBe(shell, 'ash')) restrict(conditionOperands(command.args).patterns, PATTERN);
		// Braces make several words of one, and so hide which command gets the values.
		if (command.braced && mayBe(shell, 'bash', 'ksh', 'zsh')) restrict(command.braced, MAYBE_ARITHMETIC);
		if (command.name === 'let') restrict(command.args, ARITHMETIC);
		else if (DECLARATIONS.has(command.name)) {
			for (const word of command.args) variables.judge(word, { isDeclaration: true });
		} else if (mayBe(shell, 'bash', 'ksh', 'zsh')) judgeBuiltin(command, variables, shell);
	}
}

const placesOf = (words: readonly ShellWord[]) => words.flatMap(({ places }) => places);

function restrict(words: readonly (ShellWord | undefined)[], hazard: Hazard): void {
	for (const word of words) word?.restrict(hazard);
}

function noteDeclarations({ assignments, name, args }: SimpleCommand, variables: Variables): void {
	for (const word of assignments) variables.declare(word);
	if (/^(read|mapfile|readarray)$/.test(name) && (name !== 'read' || /a/i.test(splitOptions(args).letters))) {
		for (const word of args) variables.declare(word, 'a');
	}
	if (!DECLARATIONS.has(name)) return;
	const { letters, operands } = splitOptions(args);
	const options = name === 'export' ? letters.replaceAll('n', '') : letters;
	for (const word of operands) variables.declare(word, DECLARATIONS.get(name) + options);
}

function judgeBuiltin({ name, args }: SimpleCommand, variables: Variables, shell: Shell): void {
	const isZshOrKsh = mayBe(shell, 'zsh', 'ksh');
	// A number is wanted in any shell, and `sh` is one of those two on a few systems.
	const numeric = shell.variants.length > 1 ? MAYBE_ARITHMETIC : isZshOrKsh ? ARITHMETIC : undefined;
	const judgeNumbers = (words: readonly (ShellWord | undefined)[]) => numeric && restrict(words, numeric);
	const judgeNames = (words: readonly (ShellWord | undefined)[]): void => {
		for (const word of words) if (word) judgeName(word, variables);
	};
	const optionOf = (wanted: string, withArgument = wanted): ShellWord[] =>
		splitOptions(args, withArgument).options.flatMap(([letter, word]) => (wanted.includes(letter) ? word : []));

	switch (name) {
		case '[[':
		case '[':
		case 'test': {
			const { names, compared, descriptors, beforeUnknown, afterUnknown } = conditionOperands(args);
			judgeNames(names);
			judgeNumbers([...compared, ...descriptors]);
			if (name !== '[[') {
				// Unlike `[[`, these get their operators after expansion.
				restrict([...afterUnknown, ...(isZshOrKsh ? beforeUnknown : [])], MAYBE_ARITHMETIC);
				break;
			}
			restrict(compared, ARITHMETIC);
			quoteOperands(args);
			break;
		}
		case 'for':
		case 'foreach':
		case 'select':
			// zsh takes several names.
			for (const { text } of mayBe(shell, 'zsh') && name !== 'select' ? args : args.slice(0, 1))
				variables.judgeContent(text, placesOf(args.slice(1)));
			break;
		case 'printf': {
			const { target, operands } = splitPrintf(args);
			const numbers = numericArguments(operands);
			if (numbers) judgeNumbers(numbers);
			else if (isZshOrKsh) restrict(operands.slice(1), MAYBE_ARITHMETIC);
			judgeNames([target]);
			variables.judgeContent(target?.text.replace(/^-v/, '') ?? '', placesOf(operands));
			break;
		}
		case 'print':
			if (isZshOrKsh) judgeNames(optionOf('vuCxX', 'vuCxXf'));
			if (isZshOrKsh && optionOf('f', 'vuCxXf').length > 0) restrict(args, MAYBE_ARITHMETIC);
			break;
		case 'read':
			// The others have no options for a prompt, but `name?prompt`.
			if (isZshOrKsh) judgeNames(args.filter(({ shape }) => !/^\w*\?/.test(shape)));
			if (mayBe(shell, 'bash')) judgeNames([...optionOf('a', 'adinNptu'), ...splitOptions(args, 'adinNptu').operands]);
			break;
		case 'getopts':
			judgeNames([args[1]]);
			break;
		case 'set':
			if (isZshOrKsh) judgeNames(optionOf('A', 'Ao'));
			break;
		case 'compgen':
			restrict(optionOf('W', 'WAGFCXPSo'), WORD_LIST);
			break;
		default:
			if (/^(unset|wait)$/.test(name)) judgeNames(args);
			if (/^(break|continue|exit|return|shift|bye|logout|repeat)$/.test(name)) judgeNumbers(args);
			if (isZshOrKsh && TAKES_NAMES.test(name)) restrict(args, MAYBE_ARITHMETIC);
			if (name === 'strftime' && isZshOrKsh) judgeNames(optionOf('s'));
	}
}

function judgeName(word: ShellWord, variables: Variables): void {
	variables.judge(word);
	// Here an `=` does not end the name.
	if (word.text.includes('=')) word.restrict(VARIABLE_NAME);
}
