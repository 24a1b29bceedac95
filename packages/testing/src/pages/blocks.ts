/** A line of a page. */
export interface Line {
	/** Its position, from 0. */
	readonly index: number;
	/** Its text, without its line end and without what its block is indented or quoted by. */
	readonly text: string;
}

/** A fenced `console` block. */
export interface Block {
	/** The run of backticks or tildes that opens it. */
	readonly fence: string;
	/** What goes before each of its lines. */
	readonly margin: string;
	readonly lines: readonly Line[];
}

const OPENING = /^((?:[ \t>]|(?:[-*+]|\d+[.)])[ \t])*)(?:<!--\s*)?(`{3,}(?!.*`)|~{3,})(.*)$/;
const SKIPPED = ['no-run', 'ignore'];

/** The blocks to run. Other fences are followed too, since one may quote a `console` block. */
export function findBlocks(lines: readonly string[], label: string): Block[] {
	const blocks: Block[] = [];
	for (let index = 0; index < lines.length; index++) {
		const [, lead = '', fence, info = ''] = OPENING.exec(lines[index] as string) ?? [];
		if (fence === undefined) continue;
		const margin = lead.replace(/[^\t>]/g, ' ');
		const [language, ...marks] = wordsOf(info);
		const opening = index;
		const body: Line[] = [];
		for (index++; index < lines.length; index++) {
			const text = withoutMargin(lines[index] as string, margin);
			if (closes(text, fence)) break;
			// A block that lacks its end would hide the next one from the run, and an update would erase the text between.
			if (isFence(text, fence)) {
				const remedy = 'If it is meant to hold that line, give it a longer fence.';
				throw new Error(
					`${label}:${opening + 1}: this block is not closed before that of line ${index + 1}. ${remedy}`,
				);
			}
			body.push({ index, text });
		}
		const isWanted = language === 'console' && !marks.some((mark) => SKIPPED.includes(mark));
		// Any open fence would swallow the blocks after it.
		if (index === lines.length) throw new Error(`${label}:${opening + 1}: this block is never closed.`);
		if (isWanted) blocks.push({ fence, margin, lines: body });
	}
	return blocks;
}

/** Whether a line starts or ends a block, with a fence that one opened by `fence` cannot hold. */
export function isFence(text: string, fence: string): boolean {
	return /^ {0,3}(`+(?!.*`)|~+)/.exec(text)?.[1]?.startsWith(fence) === true;
}

function closes(text: string, fence: string): boolean {
	return isFence(text, fence) && /^ *(?:`+|~+)\s*(?:-->\s*)?$/.test(text);
}

/** The language and the marks of a fence. Site generators also write `console{2}`, `console:title` and `{.console}`. */
function wordsOf(info: string): string[] {
	return (
		info
			.toLowerCase()
			.replace(/"[^"]*"/g, '')
			.match(/[^\s,:{}.][^\s,:{}]*/g) ?? []
	);
}

/** A line may have less of the margin than the fence has, as an empty one does. */
function withoutMargin(line: string, margin: string): string {
	let position = 0;
	for (const character of margin) {
		if (character === '>') position += /^[ \t]*>/.exec(line.slice(position))?.[0].length ?? 0;
		else if (line[position] === ' ' || line[position] === '\t') position++;
	}
	return line.slice(position);
}
