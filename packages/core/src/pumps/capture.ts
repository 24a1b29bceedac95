import type { Decoder, Host } from '../backend/host.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { concatenate } from '../text/bytes.ts';
import { Aligner, binaryWidth, createDecoder, isBinary } from '../text/encoding.ts';

/** Something that a descriptor produced and that was kept. */
export interface Piece {
	/** Its place among the pieces of every descriptor, by arrival. */
	readonly order: number;
	/** Text for a text encoding, bytes for a binary one, or any value in object mode. */
	readonly value: unknown;
	/** What to replay to a late reader. It is the text itself where that encodes back to the same bytes. */
	readonly chunk: unknown;
}

let arrivals = 0;

/** A piece, stamped with the order of its arrival. */
export const createPiece = (value: unknown, chunk: unknown = value): Piece => ({ order: arrivals++, value, chunk });

/** Keeps one descriptor's output for the result, up to a limit. Text is decoded as it comes, and only once. */
export class Capture {
	readonly pieces: Piece[] = [];
	readonly plan: DescriptorPlan;
	/** What the limit counts. */
	readonly unit: 'characters' | 'bytes' | 'lines' | 'objects';
	readonly #host: Host;
	readonly #delimiter: string;
	readonly #aligner: Aligner | undefined;
	readonly #decoder: Decoder | undefined;
	/** How many more units fit. */
	#room: number;
	/** The end of the text so far, which may hold the start of a delimiter. */
	#carry = '';
	#lastBytes: Uint8Array | undefined;
	#lastText = '';

	constructor(plan: DescriptorPlan, limit: number, host: Host) {
		const { encoding, objectMode, lines } = plan;
		const isText = !objectMode && !isBinary(encoding);
		this.plan = plan;
		this.unit = objectMode ? 'objects' : lines ? 'lines' : encoding === 'buffer' ? 'bytes' : 'characters';
		this.#host = host;
		this.#delimiter = plan.delimiter ?? '\n';
		this.#aligner = isText && encoding === 'utf8' ? new Aligner(encoding) : undefined;
		this.#decoder = isText && encoding !== 'utf8' ? createDecoder(encoding, host) : undefined;
		this.#room = Math.floor(objectMode ? limit : limit / binaryWidth(encoding));
	}

	/** Whether it takes UTF-8 text, and so holds on to no chunk. */
	get isUtf8(): boolean {
		return this.#aligner !== undefined;
	}

	/** The bytes that are waiting for the rest of their character. */
	get rest(): Uint8Array | undefined {
		return this.#aligner?.rest.length ? this.#aligner.rest : undefined;
	}

	/** Keeps as much of a chunk as fits, and says whether all of it did. */
	write(chunk: unknown): boolean {
		if (this.plan.objectMode) return this.#room-- > 0 && this.pieces.push(createPiece(chunk)) > 0;
		const bytes = chunk as Uint8Array;
		if (this.#aligner) return this.#keepUtf8(this.#aligner.write(bytes));
		if (this.#decoder) return this.#keepText(this.#decoder.write(bytes), bytes);
		const fitting = bytes.length > this.#room ? bytes.subarray(0, this.#room) : bytes;
		this.#room -= fitting.length;
		this.pieces.push(createPiece(fitting));
		return fitting === bytes;
	}

	/** The text of these very bytes, if they are the ones just kept. A reader then need not decode them again. */
	textOf(bytes: Uint8Array): string | undefined {
		return bytes === this.#lastBytes ? this.#lastText : undefined;
	}

	/** Keeps an unfinished last character, and says whether it fitted. */
	end(): boolean {
		if (this.#aligner) return this.#keepUtf8(this.#aligner.end());
		const text = this.#decoder?.end();
		return !text || this.#keepText(text, '');
	}

	#keepUtf8(bytes: Uint8Array): boolean {
		if (bytes.length === 0) return true;
		const text = this.#host.decode(bytes, 'utf8');
		this.#lastBytes = bytes;
		this.#lastText = text;
		return this.#keepText(text, text.includes('\ufffd') ? concatenate([bytes]) : text);
	}

	#keepText(text: string, chunk: unknown): boolean {
		const length = this.unit === 'lines' ? this.#takeLines(text) : this.#takeCharacters(text);
		const fits = length === text.length;
		this.pieces.push(
			fits ? createPiece(text, chunk) : createPiece(text.slice(0, length), this.#aligner ? undefined : chunk),
		);
		return fits;
	}

	#takeCharacters(text: string): number {
		const length = Math.min(text.length, this.#room);
		this.#room -= length;
		return length;
	}

	#takeLines(text: string): number {
		const delimiter = this.#delimiter;
		const carried = this.#carry.length;
		const searched = this.#carry + text;
		let end = 0;
		while (this.#room > 0) {
			const found = searched.indexOf(delimiter, end);
			if (found === -1) break;
			end = found + delimiter.length;
			this.#room--;
		}
		this.#carry = searched.slice(Math.max(end, searched.length - delimiter.length + 1));
		return this.#room > 0 ? text.length : Math.max(0, end - carried);
	}
}
