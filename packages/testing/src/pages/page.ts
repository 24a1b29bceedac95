import { readSaved, type SavedText, splitLines } from '../stored/source.ts';
import { show } from '../text/show.ts';
import { type Block, findBlocks, type Line } from './blocks.ts';

/** The name of a Markdown file. */
export const PAGE = /\.(?:md|mdx|markdown)$/i;

/** A pasted page may have a no-break space after these marks. */
export const PROMPT = /^\$(?:\s|$)/;
export const CONTINUATION = /^>(?:\s|$)/;
const COMMENT = /^#(?:\s|$)/;
export const EXIT_CODE = /^\?\s+(\d+)\s*$/;

/** A Markdown file with commands in it. */
export interface Page {
	readonly file: string;
	readonly label: string;
	readonly saved: SavedText;
	/** Each line with its line end. Together they are the saved text. */
	readonly lines: readonly string[];
	readonly commands: readonly PageCommand[];
}

/** One command, and what the page says that it does. */
export interface PageCommand {
	readonly block: Block;
	/** Its own lines: the one with the prompt, and those that continue it. */
	readonly lines: readonly [Line, ...Line[]];
	readonly script: string;
	readonly exitCode: number;
	readonly exitLine: Line | undefined;
	/** Without the blank lines at its end, which only set it off from the next command. */
	readonly output: readonly Line[];
}

/** Throws unless the page has a command, and every line of its blocks belongs to one. */
export function readPage(file: string, label: string): Page {
	const saved = readSaved(file, label);
	const lines = splitLines(saved.text);
	const bare = lines.map((line) => line.replace(/^\uFEFF+|[\r\n]+$/g, ''));
	const commands = findBlocks(bare, label).flatMap((block) => commandsOf(block, label));
	if (commands.length === 0) {
		throw new Error(`${label}: it has no command. One is a line that starts with "$ ", in a \`\`\`console block.`);
	}
	return { file, label, saved, lines, commands };
}

function commandsOf(block: Block, label: string): PageCommand[] {
	const groups: [Line, ...Line[]][] = [];
	for (const line of block.lines) {
		const group = groups.at(-1);
		if (PROMPT.test(line.text)) groups.push([line]);
		else if (group) group.push(line);
		else if (!/^\s*(?:#|$)/.test(line.text)) {
			const remedy = 'Start a command with "$ ", or mark the block "console no-run".';
			throw new Error(`${label}:${line.index + 1}: ${show(line.text)} is the output of no command. ${remedy}`);
		}
	}
	return groups
		.map(([first, ...rest], index) => {
			const length = index < groups.length - 1 ? findComment(rest.map(({ text }) => text)) : undefined;
			return toCommand(block, [first, ...rest.slice(0, length)]);
		})
		.filter(({ script, output }) => script !== '' || output.length > 0);
}

/** Where the comment starts that these lines end with, if they do. A blank line sets it off from the output above it. */
export function findComment(lines: readonly string[]): number | undefined {
	let start = lines.length;
	while (COMMENT.test(lines[start - 1] ?? '')) start--;
	return start < lines.length && lines[start - 1]?.trim() === '' ? start : undefined;
}

function toCommand(block: Block, [first, ...rest]: readonly [Line, ...Line[]]): PageCommand {
	const lines: [Line, ...Line[]] = [first];
	while (CONTINUATION.test(rest[0]?.text ?? '')) lines.push(rest.shift() as Line);
	const exitLine = [rest[0], withoutFinalBlanks(rest).at(-1)].find((line) => EXIT_CODE.test(line?.text ?? ''));
	return {
		block,
		lines,
		// Blanks after a backslash are an editor's, and would keep the line from being continued.
		script: lines.map(({ text }) => text.slice(2).trimEnd()).join('\n'),
		exitCode: Number(EXIT_CODE.exec(exitLine?.text ?? '')?.[1] ?? 0),
		exitLine,
		output: withoutFinalBlanks(rest.filter((line) => line !== exitLine)),
	};
}

function withoutFinalBlanks(lines: readonly Line[]): Line[] {
	const kept = [...lines];
	while (kept.at(-1)?.text.trim() === '') kept.pop();
	return kept;
}
