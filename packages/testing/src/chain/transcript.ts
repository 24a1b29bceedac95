import { finishedLength, stripAnsi } from '../text/ansi.ts';

/** One stream's output as a person reads it: without escape sequences, and the same wherever its chunks were cut. */
export class Transcript {
	#text = '';
	#heldBack = '';
	/** Whether CRLF is read as LF. */
	foldsLineEnds = false;

	get text(): string {
		return this.#text;
	}

	/** Adds a chunk, and returns the text that it completed. */
	append(chunk: string): string {
		const raw = this.#heldBack + chunk;
		let length = finishedLength(raw);
		while (this.foldsLineEnds && raw[length - 1] === '\r') length--;
		this.#heldBack = raw.slice(length);
		return this.#commit(raw.slice(0, length));
	}

	/** Adds what was held back in case the next chunk continued it. */
	flush(): void {
		this.#commit(this.#heldBack);
		this.#heldBack = '';
	}

	#commit(raw: string): string {
		const text = stripAnsi(this.foldsLineEnds ? raw.replace(/\r+\n/g, '\n') : raw);
		this.#text += text;
		return text;
	}
}

export function withoutFinalNewline(text: string): string {
	return text.endsWith('\n') ? text.slice(0, text.endsWith('\r\n') ? -2 : -1) : text;
}
