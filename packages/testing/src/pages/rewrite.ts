import { writeAtomically } from '../files/atomic.ts';
import { readSaved } from '../stored/source.ts';
import { isFence, type Line } from './blocks.ts';
import { ANY_TEXT, isEllipsis } from './match.ts';
import { mergeOutput } from './merge.ts';
import { CONTINUATION, EXIT_CODE, findComment, type Page, type PageCommand, PROMPT } from './page.ts';

/** What a page should say of one command instead. */
export interface Correction {
	readonly command: PageCommand;
	readonly exitCode: number;
	readonly output: readonly string[];
}

/** The lines that would make the page fit this output. */
export function correctOutput({ output, block }: PageCommand, lines: readonly string[]): string[] {
	// A wildcard fits nothing too, so one in front keeps a line from being read as anything but output.
	const guardIf = (isSyntax: boolean, line: string) => (isSyntax ? ANY_TEXT + line : line);
	const spell = (line: string) => {
		const text = line.replace(/[^\P{Cc}\t]+/gu, ANY_TEXT);
		return guardIf(PROMPT.test(text) || isEllipsis(text) || isFence(text, block.fence), text);
	};
	const patterns = output.map(({ text }) => text);
	return mergeOutput(patterns, lines, spell).map((line, index, merged) => {
		const isLast = index === merged.length - 1;
		const isExitCode = (index === 0 || isLast) && EXIT_CODE.test(line);
		const isComment = isLast && findComment(merged) !== undefined;
		return guardIf(isExitCode || isComment || (index === 0 && CONTINUATION.test(line)), line);
	});
}

/** Writes the corrections into the page. Every line that stays keeps its bytes. */
export function rewritePage(page: Page, corrections: readonly Correction[]): void {
	if (readSaved(page.file, page.label).text !== page.saved.text) {
		throw new Error(`${page.label}: it was changed while its commands ran, so it was not updated.`);
	}
	const lines = [...page.lines];
	for (const correction of corrections) apply(lines, correction);
	writeAtomically(page.file, page.saved.encode(lines.join('')));
}

/** Changes entries in place and adds none, so that the positions of other commands hold. */
function apply(lines: string[], { command, exitCode, output }: Correction): void {
	const last = (command.lines.at(-1) as Line).index;
	const lineEnd = /[\r\n]+$/.exec(lines[last] as string)?.[0];
	const { margin } = command.block;
	const fresh = (text: string) => `${text === '' ? margin.trimEnd() : margin + text}${lineEnd}`;

	const unused = [...command.output];
	const written = output.map((text) => {
		const position = unused.findIndex((line) => line.text === text);
		return position === -1 ? fresh(text) : lines[(unused.splice(position, 1)[0] as Line).index];
	});
	for (const { index } of command.output) lines[index] = '';

	const exit = exitCode === 0 ? '' : fresh(`? ${exitCode}`);
	const { exitLine } = command;
	if (exitLine === undefined) lines[last] += exit;
	else if (exitCode !== command.exitCode) lines[exitLine.index] = exit;
	lines[exitLine?.index === last + 1 ? last + 1 : last] += written.join('');
}
