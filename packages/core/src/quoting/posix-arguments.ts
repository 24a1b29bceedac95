import { EXPANSION, type ShellWord } from './posix-word.ts';

/** A simple command, as the shell will look it up. */
export interface SimpleCommand {
	readonly assignments: readonly ShellWord[];
	readonly name: string;
	readonly args: readonly ShellWord[];
	/** Its name and its arguments, if the name has a brace expansion. */
	readonly braced: readonly ShellWord[] | undefined;
}

/** What runs the builtin that follows it, and the options of those. */
const WRAPPER = /^(builtin|command|exec|jobs|noglob|nocorrect|time|-[\w-]*)$/;

export function splitCommand(words: readonly ShellWord[]): SimpleCommand {
	const endOf = (start: number, isPart: (word: ShellWord) => boolean): number => {
		const end = words.findIndex((word, index) => index >= start && !isPart(word));
		return end === -1 ? words.length : end;
	};
	const assignmentCount = endOf(0, ({ source }) => /^\w+(\[.*\])?\+?=/s.test(source));
	const nameIndex = endOf(assignmentCount, ({ text }) => WRAPPER.test(text));
	return {
		assignments: words.slice(0, assignmentCount),
		name: words[nameIndex]?.text ?? '',
		args: words.slice(nameIndex + 1),
		braced: /(?<!\$)\{.*,.*\}/s.test(words[nameIndex]?.source ?? '') ? words.slice(nameIndex) : undefined,
	};
}

/** A builtin's arguments, as it will sort them. */
export interface Arguments {
	/** The letters of all its options. */
	readonly letters: string;
	/** Each option that takes an argument, and the word that holds it. */
	readonly options: readonly (readonly [letter: string, word: ShellWord])[];
	readonly operands: readonly ShellWord[];
}

/** `withArgument` lists the options that take one. Values count by their text, since one may be an option. */
export function splitOptions(args: readonly ShellWord[], withArgument = ''): Arguments {
	const operands = [...args];
	const options: [string, ShellWord][] = [];
	let letters = '';
	while (/^[-+]./s.test(operands[0]?.text ?? '')) {
		const word = operands.shift() as ShellWord;
		const { text } = word;
		if (text === '--') break;
		const index = text.split('').findIndex((letter) => withArgument.includes(letter));
		letters += text.slice(1, index === -1 ? undefined : index + 1);
		const holder = index === text.length - 1 ? operands.shift() : word;
		if (index !== -1 && holder) options.push([text.charAt(index), holder]);
	}
	return { letters, options, operands };
}

/** The variable of `printf -v`, and the format with its arguments. To zsh, any other dash starts the format. */
export function splitPrintf(args: readonly ShellWord[]): { target: ShellWord | undefined; operands: ShellWord[] } {
	const operands = [...args];
	let target: ShellWord | undefined;
	// bash keeps the last of several.
	while (operands[0]?.text.startsWith('-v')) {
		target = operands.shift();
		if (target?.text === '-v') target = operands.shift();
	}
	if (operands[0]?.text === '--') operands.shift();
	return { target, operands };
}

/** The arguments that a `printf` format takes as numbers or names, or `undefined` when that cannot be told. */
export function numericArguments([format, ...args]: readonly ShellWord[]): ShellWord[] | undefined {
	const text = format?.text ?? '';
	if (text.includes(EXPANSION) || /%[\d*]+\$|%\(|\\(x25|0?45|u0*25)/i.test(text)) return undefined;
	const conversions = Array.from(text.matchAll(/%([^a-zA-Z%]*)([a-zA-Z%])/g)).flatMap(([, flags = '', letter = '']) =>
		letter === '%' ? [] : [...(flags.match(/\*/g) ?? []), letter],
	);
	const isText = (conversion = 's'): boolean => 'sbqc'.includes(conversion);
	if (conversions.every(isText)) return [];
	if (args.some(({ maySplit }) => maySplit)) return undefined;
	return args.filter((_, index) => !isText(conversions[index % conversions.length]));
}
