import type { Direction, Loop, Watch } from '../loop/loop.ts';
import { EAGAIN, EIO } from '../system/constants.ts';
import { close, keep, setBlocking } from '../system/descriptors.ts';
import { systemError } from '../system/errors.ts';
import { koffi, libc } from '../system/libc.ts';

/** A child that keeps up with us for longer than this still has to let timers, and other children, have their turn. */
const MOST_CALLS_IN_A_ROW = 16;
const MOST_BYTES_A_CALL = 2 ** 30;

/** Our end of a pipe, a socket or a terminal, for one direction. It never blocks. */
export class PipeEnd {
	readonly descriptor: number;
	isOpen = true;
	readonly #direction: Direction;
	readonly #loop: Loop;
	#watch: Watch | undefined;
	#onReady: (() => void) | undefined;
	#isReferenced = true;
	#isBlocking = true;
	/** How many calls may come before the next wait. A new child has written nothing yet, so reading starts with one. */
	#callsLeft: number;

	constructor(descriptor: number, direction: Direction, loop: Loop) {
		this.descriptor = keep(descriptor);
		this.#direction = direction;
		this.#loop = loop;
		this.#callsLeft = direction === 'read' ? 0 : MOST_CALLS_IN_A_ROW;
	}

	/** Reads into `bytes`, or writes from them. Gives how many, which is 0 at the end, or `undefined` to say "wait". */
	transfer(bytes: Uint8Array): number | undefined {
		if (this.#callsLeft-- <= 0) return undefined;
		// Not before now, because a pipe that is handed to another child has to block.
		if (this.#isBlocking) setBlocking(this.descriptor, false);
		this.#isBlocking = false;
		const count = libc[this.#direction](this.descriptor, bytes, Math.min(bytes.length, MOST_BYTES_A_CALL));
		if (count >= 0) return count;
		const errno = koffi.errno();
		if (errno === EAGAIN) return undefined;
		// EIO is how a terminal reports its end.
		if (errno === EIO && this.#direction === 'read') return 0;
		throw systemError(this.#direction, errno);
	}

	/** Calls `onReady` once it is worth trying again, or once this end is closed. */
	wait(onReady: () => void): void {
		this.#onReady = onReady;
		if (this.#watch) return void this.#watch.again();
		this.#watch = this.#loop.watch(this.descriptor, this.#direction, () => this.#wake());
		if (!this.#isReferenced) this.#watch.unref();
	}

	unref(): void {
		this.#isReferenced = false;
		if (this.isOpen) this.#watch?.unref();
	}

	close(): void {
		if (!this.isOpen) return;
		this.isOpen = false;
		this.#watch?.close();
		close(this.descriptor);
		this.#wake();
	}

	#wake(): void {
		const onReady = this.#onReady;
		this.#onReady = undefined;
		this.#callsLeft = MOST_CALLS_IN_A_ROW;
		onReady?.();
	}
}
