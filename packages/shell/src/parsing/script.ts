import { parseLine, parseList } from './commands.ts';
import { refuseForeignCommands } from './foreign-commands.ts';
import { type ParseContext, Scanner } from './scanner.ts';
import type { List, Value, Word } from './tree.ts';
import { readDocument } from './words.ts';

/** One line of a script, with the commands that continue onto the lines after it. */
export interface Line {
	readonly list: List;
	readonly start: number;
	readonly end: number;
}

/** A script that has been checked from end to end. */
export interface Script {
	readonly source: string;
	readonly lines: readonly Line[];
	/** Where `lines` stop, since an alias may change how the rest reads. */
	readonly rest: number;
	/** The statements of the last line that has any. */
	readonly last: List | undefined;
}

/** What a shell knows that bears on how a script reads. */
export interface Vocabulary {
	readonly values: readonly Value[];
	readonly aliases: ReadonlyMap<string, string>;
	readonly functions: ReadonlyMap<string, unknown>;
}

const createContext = ({ values, aliases, functions }: Vocabulary): ParseContext => ({
	values,
	aliases,
	parseList,
	functions: new Set(functions.keys()),
	newAliases: new Map(),
	foreign: [],
	depth: 0,
});

/** Parses a whole script, and throws a `ShellSyntaxError` for the first thing in it that cannot run. */
export function parseScript(source: string, vocabulary: Vocabulary, firstLine = 1): Script {
	const aliases = new Map(vocabulary.aliases);
	const context = { ...createContext(vocabulary), aliases };
	const scanner = new Scanner(source, context, { line: firstLine, column: 1 });
	const lines: Line[] = [];
	while (scanner.peek() !== '') {
		const start = scanner.offset;
		const list = parseLine(scanner);
		if (aliases.size === 0) lines.push({ list, start, end: scanner.offset });
		for (const [name, text] of context.newAliases) aliases.set(name, text);
	}
	refuseForeignCommands(context);
	const last = aliases.size === 0 ? lines.filter(({ list }) => list.length > 0).at(-1)?.list : undefined;
	return { source, lines, rest: lines.at(-1)?.end ?? 0, last };
}

/**
 * A script's lines, each with its text. An alias changes how the lines after it read, so once there is one, the rest
 * is parsed again as it is reached.
 */
export function* readLines(script: Script, vocabulary: Vocabulary, firstLine = 1): Generator<[List, string]> {
	let { rest } = script;
	for (const { list, start, end } of script.lines) {
		if (vocabulary.aliases.size > 0) {
			rest = start;
			break;
		}
		yield [list, script.source.slice(start, end)];
	}
	const scanner = new Scanner(script.source, createContext(vocabulary), { line: firstLine, column: 1 });
	scanner.offset = rest;
	while (scanner.peek() !== '') {
		const start = scanner.offset;
		yield [parseLine(scanner), scanner.source.slice(start, scanner.offset)];
	}
}

/** Parses text as the body of a here-document: it has expansions, and no quotes. */
export const parseDocument = (text: string, vocabulary: Vocabulary): Word =>
	readDocument(new Scanner(text, createContext(vocabulary)));
