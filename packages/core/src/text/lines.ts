/** Splits text into lines, however it was cut into chunks, in time proportional to its length. */
export class LineSplitter {
	readonly #delimiter: string;
	readonly #keepEndings: boolean;
	readonly #stripsReturn: boolean;
	/** The unfinished line, which is never searched again. */
	#searched = '';
	/** Its last characters, which may be the start of a delimiter. */
	#carry = '';

	/** Without a `delimiter`, a line ends in `\n` or `\r\n`. */
	constructor(delimiter: string | undefined, keepEndings: boolean) {
		this.#delimiter = delimiter ?? '\n';
		this.#keepEndings = keepEndings;
		this.#stripsReturn = delimiter === undefined && !keepEndings;
	}

	/** The lines that `text` completes. */
	write(text: string): string[] {
		const lines = (this.#carry + text).split(this.#delimiter);
		const unfinished = lines.pop() as string;
		if (lines.length > 0) {
			lines[0] = this.#searched + lines[0];
			this.#searched = '';
		}
		const cut = Math.max(0, unfinished.length - this.#delimiter.length + 1);
		this.#searched += unfinished.slice(0, cut);
		this.#carry = unfinished.slice(cut);

		if (this.#keepEndings) return lines.map((line) => line + this.#delimiter);
		if (this.#stripsReturn && (text.includes('\r') || lines[0]?.endsWith('\r'))) return lines.map(stripReturn);
		return lines;
	}

	/** The lines that the last `text` completes, and the final one if it has no ending. */
	end(text = ''): string[] {
		const lines = this.write(text);
		const last = this.#searched + this.#carry;
		this.#searched = this.#carry = '';
		if (last !== '') lines.push(last);
		return lines;
	}
}

const stripReturn = (line: string): string => (line.endsWith('\r') ? line.slice(0, -1) : line);

/** The value without one final `\n` or `\r\n`. */
export function stripFinalNewline<Value extends string | Uint8Array>(value: Value): Value {
	const fromEnd = (back: number): number | undefined =>
		typeof value === 'string' ? value.charCodeAt(value.length - back) : value[value.length - back];
	if (fromEnd(1) !== 0x0a) return value;
	const length = value.length - (fromEnd(2) === 0x0d ? 2 : 1);
	return (typeof value === 'string' ? value.slice(0, length) : value.subarray(0, length)) as Value;
}
