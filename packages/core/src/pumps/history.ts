import { isBytes } from '../system/shapes.ts';
import { type Capture, createPiece, type Piece } from './capture.ts';

const BACKLOG_BYTES = 1024 * 1024;
/** What a piece counts for at least, which also bounds the number of objects. */
const LEAST_WEIGHT = 64;

/** Roughly the bytes that it takes to keep a chunk. */
export const weigh = (chunk: unknown): number => Math.max(isBytes(chunk) ? chunk.length : 0, LEAST_WEIGHT);

/**
 * What an output has produced so far, so that a reader may start late, even after the exit. That is the capture, or
 * without one a backlog of the latest output that nobody has read.
 */
export class History {
	/** Absent with `buffer: false`, and once a piped output has outgrown `maxBuffer`. */
	capture: Capture | undefined;
	#backlog: Piece[] = [];
	#weight = 0;

	constructor(capture: Capture | undefined) {
		this.capture = capture;
	}

	get pieces(): readonly Piece[] {
		const { capture } = this;
		if (!capture) return this.#backlog;
		return capture.rest ? [...capture.pieces, createPiece(capture.rest)] : capture.pieces;
	}

	/** Keeps a chunk, and says whether it fitted under `maxBuffer`. Once somebody reads, there is no backlog. */
	keep(chunk: unknown, isRead: boolean): boolean {
		if (this.capture) return this.capture.write(chunk);
		if (!isRead) this.#addToBacklog(chunk);
		else if (this.#weight > 0) [this.#backlog, this.#weight] = [[], 0];
		return true;
	}

	#addToBacklog(chunk: unknown): void {
		this.#backlog.push(createPiece(chunk));
		this.#weight += weigh(chunk);
		// Stalling the child instead would hang a run whose output nobody ever reads.
		while (this.#weight > BACKLOG_BYTES && this.#backlog.length > 1)
			this.#weight -= weigh(this.#backlog.shift()?.chunk);
	}
}
