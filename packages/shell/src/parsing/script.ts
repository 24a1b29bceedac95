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
	foreign: [],
	depth: 0,
});

/** Parses a whole script, and throws a `ShellSyntaxError` for the first thing in it that cannot run. */
export function parseScript(source: string, vocabulary: Vocabulary, firstLine = 1): Script {
	const scanner = new Scanner(source, createContext(vocabulary), { line: firstLine, column: 1 });
	const lines: Line[] = [];
	while (scanner.peek() !== '') {
		const start = scanner.offset;
		lines.push({ list: parseLine(scanner), start, end: scanner.offset });
	}
	refuseForeignCommands(scanner.context);
	return { source, lines, last: lines.filter(({ list }) => list.length > 0).at(-1)?.list };
}

/**
 * A script's lines, each with its text. An alias changes how the lines after it read, so once there is one, the rest
 * is parsed again as it is reached.
 */
export function* readLines(script: Script, vocabulary: Vocabulary, firstLine = 1): Generator<[List, string]> {
	for (const { list, start, end } of script.lines) {
		if (vocabulary.aliases.size === 0) {
			yield [list, script.source.slice(start, end)];
			continue;
		}
		const scanner = new Scanner(script.source, createContext(vocabulary), { line: firstLine, column: 1 });
		scanner.offset = start;
		while (scanner.peek() !== '') {
			const from = scanner.offset;
			yield [parseLine(scanner), scanner.source.slice(from, scanner.offset)];
		}
		return;
	}
}

/** Parses text as the body of a here-document: it has expansions, and no quotes. */
export const parseDocument = (text: string, vocabulary: Vocabulary): Word =>
	readDocument(new Scanner(text, createContext(vocabulary)));
