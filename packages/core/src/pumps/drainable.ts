import type { Source } from '../backend/channel.ts';
import { sleep } from '../system/clock.ts';
import { ignore } from '../system/promises.ts';
import { Queue } from './queue.ts';

/** More than any pipe holds: whatever comes after this much was written by a descendant. */
const LARGEST_PIPE = 8 * 1024 * 1024;
const ROUND_MILLISECONDS = 10;
/** A timer can fire before waiting I/O is delivered, so one quiet round proves nothing. */
const QUIET_ROUNDS = 3;
const MOST_ROUNDS = 40;

/** A pipe from the child that can be brought to an end even though a descendant still holds it open. */
export class Drainable implements Source {
	readonly #source: Source;
	#reading: Promise<Uint8Array | undefined> | undefined;
	#ahead: Queue<Uint8Array> | undefined;
	#isClosed = false;

	constructor(source: Source) {
		this.#source = source;
	}

	/** With `isBrief`, the chunk may be overwritten by the next such read. */
	read(isBrief = false): Promise<Uint8Array | undefined> {
		if (this.#ahead) return this.#ahead.read();
		this.#reading = ((isBrief && this.#source.borrow?.()) || this.#source.read()).catch((error) => {
			if (this.#isClosed) return undefined;
			throw error;
		});
		return this.#reading;
	}

	close(): void {
		if (this.#isClosed) return;
		this.#isClosed = true;
		this.#source.close();
	}

	/** For after the exit: takes all that is in the pipe now, however slow the reader, and then ends. */
	async drain(): Promise<void> {
		if (this.#ahead || this.#isClosed) return;
		const ahead = new Queue<Uint8Array>();
		this.#ahead = ahead;
		let taken = 0;
		const readAhead = async (): Promise<void> => {
			if (this.#reading && !(await this.#reading)) return;
			while (taken < LARGEST_PIPE && !this.#isClosed) {
				const chunk = await this.#source.read();
				if (!chunk) return;
				taken += chunk.length;
				ahead.push(chunk);
			}
		};
		const untilQuiet = async (): Promise<void> => {
			for (let round = 0, quiet = 0; round < MOST_ROUNDS && quiet < QUIET_ROUNDS && !this.#isClosed; round++) {
				const before = taken;
				await Promise.all([sleep(ROUND_MILLISECONDS), this.#source.catchUp?.()]);
				quiet = taken === before ? quiet + 1 : 0;
			}
		};
		await Promise.race([readAhead().catch(ignore), untilQuiet()]);
		this.close();
		ahead.end();
	}
}
