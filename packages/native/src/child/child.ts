import { inheritedPeak, kill } from '@polyspawn/compat';
import type { ExitStatus, Timer } from '@polyspawn/core';
import type { Loop, Watch } from '../loop/loop.ts';
import { SYS_PIDFD_OPEN } from '../system/constants.ts';
import { close, keep } from '../system/descriptors.ts';
import { libc } from '../system/libc.ts';
import { reap } from './reap.ts';

const FIRST_PAUSE_MILLISECONDS = 1;
const LONGEST_PAUSE_MILLISECONDS = 25;

/** Hears how a child ended, or why that cannot be known. */
export interface ExitListener {
	exited(status: ExitStatus): void;
	lost(error: unknown): void;
}

/**
 * A started process, until it has been reaped. Its pidfd becomes readable at the exit. Where there is none, as before
 * Linux 5.3 or in a sandbox, it is asked for on a timer: only the main thread could have a handler for SIGCHLD.
 */
export class Child {
	readonly #pid: number;
	readonly #loop: Loop;
	readonly #listener: ExitListener;
	readonly #inheritedPeak = inheritedPeak();
	#pidfd: number | undefined;
	#watch: Watch | undefined;
	#timer: Timer | undefined;
	#isReaped = false;
	#isReferenced = true;

	constructor(pid: number, loop: Loop, listener: ExitListener) {
		this.#pid = pid;
		this.#loop = loop;
		this.#listener = listener;
		const pidfd = libc.syscall(SYS_PIDFD_OPEN, pid, 0);
		if (pidfd === -1) {
			this.#askAfter(FIRST_PAUSE_MILLISECONDS);
			return;
		}
		this.#pidfd = keep(pidfd);
		// While a debugger holds a dead child, it is reported and cannot yet be reaped.
		this.#watch = loop.watch(this.#pidfd, 'read', () => this.#ask(FIRST_PAUSE_MILLISECONDS));
	}

	/** Until we reap it, the pid cannot become anybody else's. */
	kill(signal: number): boolean {
		return !this.#isReaped && kill(this.#pid, signal);
	}

	unref(): void {
		if (this.#isReaped) return;
		this.#isReferenced = false;
		this.#watch?.unref();
		this.#timer?.unref?.();
	}

	#askAfter(pause: number): void {
		this.#timer = this.#loop.clock.startTimer(pause, () =>
			this.#ask(Math.min(pause * 1.5, LONGEST_PAUSE_MILLISECONDS)),
		);
		if (!this.#isReferenced) this.#timer.unref?.();
	}

	#ask(nextPause: number): void {
		const ending = reap(this.#pid, this.#inheritedPeak);
		if (!ending) return void this.#askAfter(nextPause);
		this.#isReaped = true;
		this.#watch?.close();
		if (this.#pidfd !== undefined) close(this.#pidfd);
		if (ending instanceof Error) this.#listener.lost(ending);
		else this.#listener.exited(ending);
	}
}
