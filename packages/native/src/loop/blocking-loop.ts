import { realClock } from '@polyspawn/compat';
import type { Clock, Timer } from '@polyspawn/core';
import { EINTR, POLLIN, POLLOUT } from '../system/constants.ts';
import { systemError } from '../system/errors.ts';
import { koffi, libc } from '../system/libc.ts';
import type { Direction, Loop, Watch } from './loop.ts';

const LONGEST_POLL_MILLISECONDS = 2 ** 31 - 1;

interface Waiter {
	readonly descriptor: number;
	readonly events: number;
	readonly onReady: () => void;
}

/** A small event loop on `poll`, which runs on the caller's thread while Node's own stands still. */
export class BlockingLoop implements Loop, Clock {
	readonly clock: Clock = this;
	readonly #waiters = new Set<Waiter>();
	readonly #alarms = new Set<{ readonly at: number; readonly callback: () => void }>();

	now(): number {
		return realClock().now();
	}

	startTimer(milliseconds: number, callback: () => void): Timer {
		const alarm = { at: this.now() + milliseconds, callback };
		this.#alarms.add(alarm);
		return { cancel: () => void this.#alarms.delete(alarm) };
	}

	watch(descriptor: number, direction: Direction, onReady: () => void): Watch {
		const waiter = { descriptor, events: direction === 'read' ? POLLIN : POLLOUT, onReady };
		const again = (): void => void this.#waiters.add(waiter);
		again();
		return { again, unref() {}, close: () => void this.#waiters.delete(waiter) };
	}

	/** Blocks until a descriptor is ready or a timer is due, and makes their calls. */
	turn(): void {
		const waiters = [...this.#waiters];
		// A `pollfd` is two words: the descriptor, then the events wanted in the low half and those found in the high.
		const polled = new Int32Array(waiters.flatMap(({ descriptor, events }) => [descriptor, events]));
		if (libc.poll(polled, waiters.length, this.#timeLeft()) === -1 && koffi.errno() !== EINTR)
			throw systemError('poll');
		for (const [index, waiter] of waiters.entries()) {
			const isReady = (polled[index * 2 + 1] as number) >>> 16 !== 0;
			if (isReady && this.#waiters.delete(waiter)) waiter.onReady();
		}
		const due = [...this.#alarms].filter(({ at }) => at <= this.now()).sort((first, second) => first.at - second.at);
		for (const alarm of due) if (this.#alarms.delete(alarm)) alarm.callback();
	}

	#timeLeft(): number {
		const next = Math.min(...[...this.#alarms].map(({ at }) => at));
		return Math.min(Math.max(Math.ceil(next - this.now()), 0), LONGEST_POLL_MILLISECONDS);
	}
}
