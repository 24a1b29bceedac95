import { realClock } from '@polyspawn/compat';
import type { Clock, Timer } from '@polyspawn/core';
import type { Waiting } from '../child/child.ts';
import { EINTR, POLLIN } from '../system/constants.ts';
import { systemError } from '../system/errors.ts';
import { koffi, libc } from '../system/libc.ts';
import { close, track } from '../system/ownership.ts';

/** A worker can be terminated only between two calls. */
const LONGEST_POLL_MILLISECONDS = 500;

/** Is called whenever its descriptor is ready, and says whether to go on. Once it does not, the descriptor is closed. */
type Step = () => boolean;

/** A small event loop on `poll`, which runs on the caller's thread while Node's own stands still. */
export class BlockingLoop implements Waiting, Clock {
	readonly clock: Clock = this;
	readonly #served = new Map<number, { readonly events: number; readonly step: Step }>();
	readonly #alarms = new Set<{ readonly at: number; readonly callback: () => void }>();

	now(): number {
		return realClock().now();
	}

	startTimer(milliseconds: number, callback: () => void): Timer {
		const alarm = { at: this.now() + milliseconds, callback };
		this.#alarms.add(alarm);
		return { cancel: () => void this.#alarms.delete(alarm) };
	}

	/** Takes a descriptor over. */
	serve(descriptor: number, events: number, step: Step): void {
		this.#served.set(descriptor, { events, step });
	}

	watch(pidfd: number, onReady: () => void): Timer {
		const descriptor = track(pidfd);
		this.serve(descriptor, POLLIN, () => {
			onReady();
			return false;
		});
		return { cancel: () => this.#drop(descriptor) };
	}

	/** Blocks until a descriptor is ready or a timer is due, and makes their calls. */
	turn(): void {
		const served = [...this.#served];
		// A `pollfd` is two words: the descriptor, then the events wanted in the low half and those found in the high.
		const polled = new Int32Array(served.flatMap(([descriptor, { events }]) => [descriptor, events]));
		if (libc.poll(polled, served.length, this.#timeLeft()) === -1 && koffi.errno() !== EINTR) throw systemError('poll');
		for (const [index, [descriptor, { step }]] of served.entries()) {
			const isReady = (polled[index * 2 + 1] as number) >>> 16 !== 0;
			if (isReady && !step()) this.#drop(descriptor);
		}
		const due = [...this.#alarms].filter(({ at }) => at <= this.now()).sort((first, second) => first.at - second.at);
		for (const alarm of due) if (this.#alarms.delete(alarm)) alarm.callback();
	}

	/** Closes the descriptors that are still being served. */
	close(): void {
		for (const descriptor of this.#served.keys()) this.#drop(descriptor);
	}

	#drop(descriptor: number): void {
		if (this.#served.delete(descriptor)) close(descriptor);
	}

	#timeLeft(): number {
		const next = Math.min(...[...this.#alarms].map(({ at }) => at));
		return Math.min(Math.max(Math.ceil(next - this.now()), 0), LONGEST_POLL_MILLISECONDS);
	}
}
