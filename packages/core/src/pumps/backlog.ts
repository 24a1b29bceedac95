import { isBytes } from '../system/shapes.ts';
import { createPiece, type Piece } from './capture.ts';

const LIMIT = 1024 * 1024;
/** What a piece counts for at least, which also bounds the number of objects. */
const LEAST_WEIGHT = 64;

const weigh = (chunk: unknown): number => Math.max(isBytes(chunk) ? chunk.length : 0, LEAST_WEIGHT);

/** The latest output that is not captured and that nobody reads yet, so that a reader may start late, even after the exit. */
export class Backlog {
	pieces: Piece[] = [];
	#weight = 0;

	/** Once somebody reads, nothing more is kept. */
	keep(chunk: unknown, isRead: boolean): void {
		if (isRead) {
			if (this.#weight > 0) [this.pieces, this.#weight] = [[], 0];
			return;
		}
		this.pieces.push(createPiece(chunk));
		this.#weight += weigh(chunk);
		// Stalling the child instead would hang a run whose output nobody ever reads.
		while (this.#weight > LIMIT && this.pieces.length > 1) this.#weight -= weigh(this.pieces.shift()?.chunk);
	}
}
