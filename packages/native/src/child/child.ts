import { inheritedPeak, kill } from '@polyspawn/compat';
import type { Clock, ExitStatus, Timer } from '@polyspawn/core';
import { POLLIN, SYS_PIDFD_OPEN } from '../system/constants.ts';
import { libc } from '../system/libc.ts';
import { reap } from './reap.ts';

/** The first and the longest pause between two questions, in milliseconds. */
const PAUSES = { alone: [1, 25], besideWatch: [1000, 1000] } as const;
/** How long a child may run before it is watched in any case. */
const UNWATCHED_MILLISECONDS = 10;
const EXITING_MILLISECONDS = 1;

/** How a child is waited for: on Node's event loop for `run`, and on one that blocks for `runSync`. */
export interface Waiting {
	readonly clock: Clock;
	/** Takes a pidfd over, and calls `onReady` once that can be read. Gives nothing if it cannot. */
	watch(pidfd: number, onReady: () => void): Timer | undefined;
}

/** Hears how a child ended, or why that cannot be known. */
export interface ExitListener {
	exited(status: ExitStatus): void;
	lost(error: unknown): void;
}

/**
 * A started process, until it has been reaped. Its pidfd tells of its exit at once. A timer asks too, and often where
 * there is no pidfd, as before Linux 5.3 or in a sandbox. A handler for SIGCHLD would serve only the main thread.
 * Watching the pidfd is put off, since a quick command is reaped without that, at the end of its output.
 */
export class Child {
	readonly #pid: number;
	readonly #waiting: Waiting;
	readonly #listener: ExitListener;
	readonly #inheritedPeak = inheritedPeak();
	#watch: Timer | undefined;
	#timer: Timer;
	/** Until it is watched, and then it is no longer ours. */
	#pidfd: number | undefined;
	#isWatched = false;
	#isReaped = false;
	#isReferenced = true;

	constructor(pid: number, waiting: Waiting, listener: ExitListener) {
		this.#pid = pid;
		this.#waiting = waiting;
		this.#listener = listener;
		const pidfd = libc.syscall(SYS_PIDFD_OPEN, pid, 0);
		this.#pidfd = pidfd === -1 ? undefined : pidfd;
		this.#timer = waiting.clock.startTimer(UNWATCHED_MILLISECONDS, () => this.watch());
	}

	/** Until we reap it, the pid cannot become anybody else's. */
	kill(signal: number): boolean {
		if (this.#isReaped) return false;
		this.watch();
		return kill(this.#pid, signal);
	}

	/** For a child that has closed its outputs, which is the last thing but one that it does as it exits. */
	expectExit(): void {
		// Blocking for that moment costs less than a watch does.
		if (this.#pidfd !== undefined) libc.poll(Int32Array.of(this.#pidfd, POLLIN), 1, EXITING_MILLISECONDS);
		this.#reapIfEnded();
		this.watch();
	}

	/** From now on its exit is heard at once. */
	watch(): void {
		if (this.#isWatched || this.#isReaped) return;
		this.#isWatched = true;
		const pidfd = this.#pidfd;
		this.#pidfd = undefined;
		// A dead child that a debugger holds is reported before it can be reaped, so the watch may be spent too soon.
		if (pidfd !== undefined) this.#watch = this.#waiting.watch(pidfd, () => this.#ask(...PAUSES.alone));
		const [first, longest] = this.#watch ? PAUSES.besideWatch : PAUSES.alone;
		this.#askAfter(first, longest);
	}

	unref(): void {
		this.#isReferenced = false;
		this.#watch?.unref?.();
		this.#timer.unref?.();
	}

	#reapIfEnded(): void {
		const ending = this.#isReaped ? undefined : reap(this.#pid, this.#inheritedPeak);
		if (!ending) return;
		this.#isReaped = true;
		this.#timer.cancel();
		this.#watch?.cancel();
		if (this.#pidfd !== undefined) libc.close(this.#pidfd);
		if (ending instanceof Error) this.#listener.lost(ending);
		else this.#listener.exited(ending);
	}

	#askAfter(pause: number, longest: number): void {
		this.#timer.cancel();
		this.#timer = this.#waiting.clock.startTimer(pause, () => this.#ask(Math.min(pause * 1.5, longest), longest));
		if (!this.#isReferenced) this.unref();
	}

	#ask(nextPause: number, longest: number): void {
		this.#reapIfEnded();
		if (!this.#isReaped) this.#askAfter(nextPause, longest);
	}
}
