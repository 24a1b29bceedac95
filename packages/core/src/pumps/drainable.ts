import type { Source } from '../backend/channel.ts';
import { defer, ignore } from '../system/promises.ts';
import { untilQuiet } from '../system/quiet.ts';
import { Queue } from './queue.ts';

/** More than any pipe holds: whatever comes after this much was written by a descendant. */
const LARGEST_PIPE = 8 * 1024 * 1024;

/** A pipe from the child that can be brought to an end even though a descendant still holds it open. */
export class Drainable implements Source {
	readonly #source: Source;
	#reading: Promise<Uint8Array | undefined> | undefined;
	#ahead: Queue<Uint8Array> | undefined;
	#drained: Promise<boolean> | undefined;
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

	/** For after the exit: takes all that is in the pipe now, however slow the reader. False if more was still coming. */
	drain(): Promise<boolean> {
		this.#drained ??= this.#isClosed ? Promise.resolve(true) : this.#readAhead();
		return this.#drained;
	}

	async #readAhead(): Promise<boolean> {
		const source = this.#source;
		const ahead = new Queue<Uint8Array>();
		this.#ahead = ahead;
		let taken = 0;
		const takeAll = async (): Promise<void> => {
			if (this.#reading && !(await this.#reading)) return;
			while (taken < LARGEST_PIPE && !this.#isClosed) {
				const chunk = await source.read();
				if (!chunk) return;
				taken += chunk.length;
				ahead.push(chunk);
			}
		};
		const quiet = defer<boolean>();
		const catchUp = source.catchUp && ((done: () => void) => void source.catchUp?.().then(done));
		const stopWaiting = untilQuiet({ total: () => taken, catchUp }, quiet.resolve);
		const taking = takeAll().catch(ignore);
		const isWhole = await Promise.race([taking.then(() => taken < LARGEST_PIPE), quiet.promise]);
		stopWaiting();
		this.close();
		ahead.end();
		return isWhole;
	}
}
