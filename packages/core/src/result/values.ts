import type { Command } from '../command/command.ts';
import type { Capture, Piece } from '../pumps/capture.ts';
import { concatenate } from '../text/bytes.ts';
import { isBinary, renderBinary } from '../text/encoding.ts';
import { LineSplitter, stripFinalNewline } from '../text/lines.ts';

type Kept = Pick<Capture, 'pieces' | 'plan'>;

/** What one or two captures become in the result. With two, it is `result.all`: both, in the order they arrived. */
export function capturedValue(captures: readonly Kept[], command: Command): unknown {
	const first = captures[0]?.plan;
	if (!first) return undefined;
	const second = captures[1]?.plan ?? first;
	if (first.objectMode || second.objectMode) {
		return interleave(
			captures.map((capture) => (capture.plan.objectMode ? capture.pieces : asItems(capture, command))),
		);
	}

	const strips = first.stripFinalNewline || second.stripFinalNewline;
	const { encoding } = first;
	if (isBinary(encoding)) {
		const bytes = concatenate(interleave(captures.map(({ pieces }) => pieces)) as Uint8Array[]);
		const value = renderBinary(bytes, encoding, command.backend.host);
		return strips ? stripFinalNewline(value) : value;
	}
	const texts = interleave(
		captures.map(({ pieces }) => (captures.length > 1 ? keepLineEndsWhole(pieces) : pieces)),
	) as string[];
	return first.lines || second.lines ? toLines(texts, strips, command) : toText(texts, strips);
}

function interleave(lists: readonly (readonly Piece[])[]): unknown[] {
	const pieces =
		lists.length === 1 ? (lists[0] as Piece[]) : lists.flat().sort((first, second) => first.order - second.order);
	return pieces.map(({ value }) => value);
}

/** A capture of text or bytes, as items that can stand among the other output's objects. */
function asItems(capture: Kept, command: Command): Piece[] {
	const order = capture.pieces.at(-1)?.order;
	if (order === undefined) return [];
	const whole = capturedValue([capture], command);
	return (Array.isArray(whole) ? whole : [whole]).map((value) => ({ order, value, chunk: value }));
}

/** Moves a `\r` that was cut from its `\n` back beside it, so that the other output cannot come between them. */
function keepLineEndsWhole(pieces: readonly Piece[]): Piece[] {
	const isCut = (index: number): boolean =>
		(pieces[index]?.value as string | undefined)?.endsWith('\r') === true &&
		(pieces[index + 1]?.value as string | undefined)?.startsWith('\n') === true;
	return pieces.map((piece, index) => {
		const text = piece.value as string;
		return { ...piece, value: (isCut(index - 1) ? '\r' : '') + (isCut(index) ? text.slice(0, -1) : text) };
	});
}

function toText(texts: string[], strips: boolean): string {
	// Stripping only the end, and joining with `+`, spares a large output from being copied.
	let end = '';
	while (strips && end.length < 2 && texts.length > 0) end = texts.pop() + end;
	return texts.reduce((whole, text) => whole + text, '') + stripFinalNewline(end);
}

function toLines(texts: readonly string[], strips: boolean, { settings }: Command): string[] {
	const splitter = new LineSplitter(settings.delimiter, !strips);
	const lines: string[] = [];
	for (const text of texts) for (const line of splitter.write(text)) lines.push(line);
	return lines.concat(splitter.end());
}
