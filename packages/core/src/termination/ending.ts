import type { ExitStatus } from '../backend/backend.ts';
import type { Timer } from '../backend/clock.ts';
import type { Reason } from '../result/outcome.ts';
import { ignore } from '../system/promises.ts';
import { isSameSignal, SIGKILL, SIGTERM } from '../system/signals.ts';
import {
	CHECK_MILLISECONDS,
	ONCE_IT_HAS_FAILED,
	type Patience,
	SHUTDOWN_MILLISECONDS,
	WHILE_IT_MAY_SUCCEED,
} from './patience.ts';
import type { Limits, Subject } from './subject.ts';

/**
 * - `queued`, `starting`: there is no child yet.
 * - `running`, and `ending` once it has been told to end.
 * - `exited`: by itself, or of a forwarded signal. The output is waited for with no bound, as a shell does.
 * - `closing`: exited and told to end, in either order. Descendants get a moment to let go of the pipes.
 * - `flushing`: the pipes are closed, and transforms and targets are finishing.
 */
export type State = 'queued' | 'starting' | 'running' | 'ending' | 'exited' | 'closing' | 'flushing' | 'over';

/** Decides how a run ends: which signal goes out when, how long each wait lasts, and what is reported. */
export class Ending {
	state: State = 'queued';
	/** The first limit that it met. */
	reason: Reason | undefined;
	status: ExitStatus | undefined;
	/** It died of the SIGKILL that follows `forceKillAfter`. */
	isForced = false;
	/** Output that somebody was to get has been dropped. */
	isCut = false;
	/** Whether `killSignal` has gone out, or is no longer called for. Only `kill()` sends it twice. */
	hadKillSignal = false;
	/** When SIGKILL is due, once the countdown has begun. */
	forceAt: number | undefined;
	readonly #limits: Limits;
	readonly #subject: Subject;
	readonly #timers: Timer[] = [];
	/** What was asked for while the child was starting. */
	readonly #early: (() => void)[] = [];
	#lastSignal: number | undefined;
	#hasForwarded = false;
	#isDelivered = false;
	/** What else the result waits for. */
	#awaited: 'exit' | 'shutdown' | 'sweep' | 'drain' | undefined = 'exit';

	constructor(limits: Limits, subject: Subject) {
		this.#limits = limits;
		this.#subject = subject;
	}

	/** Whether there is still a point in spawning. */
	get isWanted(): boolean {
		return this.state === 'starting' && this.#early.length === 0;
	}

	/** Its turn has come. Says whether it was still waiting for that. */
	start(): boolean {
		if (this.state !== 'queued') return false;
		this.state = 'starting';
		return true;
	}

	/** The child exists. */
	spawned(): void {
		this.state = 'running';
		this.status = undefined;
		this.#after(this.#limits.timeout, () => this.stop({ type: 'timeout' }));
		for (const request of this.#early) request();
	}

	/** There will be no child. */
	skip(): void {
		this.hadKillSignal = true;
		this.#close();
	}

	/** Ends the run, with `killSignal` unless that has gone out. `isPolite` leaves the child to end by itself at first. */
	stop(reason?: Reason, isPolite = false): void {
		if (this.state === 'over') return;
		this.reason ??= reason;
		if (this.state === 'queued') this.skip();
		else if (this.state === 'starting') this.#early.push(() => this.stop(reason, isPolite));
		else if (isPolite || this.hadKillSignal) this.#tell(true);
		else this.kill(this.#limits.killSignal);
	}

	/** Sends a signal, and says whether it went out. With no child yet, the run ends as if that signal had ended it. */
	kill(signal: number): boolean {
		if (this.state === 'queued' || this.state === 'starting') {
			this.status ??= { signal };
			if (this.state === 'queued') this.skip();
			else this.#early.push(() => this.kill(signal));
			return true;
		}
		if (this.state === 'over') return false;
		const isKillSignal = signal === this.#limits.killSignal;
		this.hadKillSignal ||= isKillSignal || signal === SIGKILL;
		this.#lastSignal = signal;
		const wasSent = this.#subject.signal(signal);
		if (isKillSignal || signal === SIGKILL || signal === SIGTERM) this.#tell(isKillSignal);
		return wasSent;
	}

	/** Passes on a signal that this process got, unless the child `hasHadIt`. How long it then takes is up to the child. */
	forward(signal: number, hasHadIt: boolean): void {
		if (this.state !== 'running' && this.state !== 'ending') return void this.stop();
		this.hadKillSignal ||= signal === this.#limits.killSignal;
		this.#lastSignal = signal;
		this.#hasForwarded = true;
		if (hasHadIt) this.#subject.noteSignal?.();
		else this.#subject.signal(signal);
	}

	/** The child has exited. With no status, the backend has lost track of it. */
	exited(status: ExitStatus | undefined): void {
		const diedOf = (signal?: number): boolean => isSameSignal(status?.signal, signal, this.#subject.platform);
		this.status = status;
		this.isForced &&= diedOf(SIGKILL);
		// Whichever signal it was, it proved fatal, and the descendants are to follow.
		const wasFatal = diedOf(this.#lastSignal);
		if (wasFatal && !(this.#hasForwarded && this.state === 'running')) this.#tell(true);
		if (this.state === 'ending') return void this.#close();
		this.state = 'exited';
		if (wasFatal) return void this.#awaitShutdown(this.#lastSignal as number);
		this.#awaited = undefined;
		if (!this.#isDelivered) this.#after(this.#limits.drainTimeout, () => this.#subject.drain(ignore));
		this.#finishIfDone();
	}

	/** All the output has arrived where it was going. */
	delivered(): void {
		this.#isDelivered = true;
		this.#finishIfDone();
	}

	/** A wrapper such as `sh -c` dies of a forwarded signal at once, and what it started may take its time. */
	#awaitShutdown(signal: number): void {
		if (this.state !== 'exited') return;
		this.#awaited = 'shutdown';
		if (this.#subject.isAnswering?.(signal)) this.#after(SHUTDOWN_MILLISECONDS, () => this.#awaitShutdown(signal));
		else this.#tell(true);
	}

	/** The child has been told to end. From here on every wait has a bound. */
	#tell(countsDown: boolean): void {
		const { forceKillAfter } = this.#limits;
		if (countsDown && forceKillAfter !== undefined && this.forceAt === undefined) {
			this.forceAt = this.#subject.clock.now() + forceKillAfter;
			this.#after(forceKillAfter, () => {
				if (this.state === 'ending') this.isForced = this.kill(SIGKILL);
			});
		}
		if (this.state === 'running') this.state = 'ending';
		else if (this.state === 'exited') this.#close();
	}

	#close(): void {
		this.state = 'closing';
		this.#awaited = 'sweep';
		if (this.#patience === ONCE_IT_HAS_FAILED) this.#subject.hurry();
		this.#checkLater(0, 0);
		this.#subject.sweep(this.#lastSignal ?? this.#limits.killSignal, () => {
			if (this.#awaited === 'sweep') this.#awaited = undefined;
			this.#finishIfDone();
		});
	}

	get #patience(): Patience {
		const hasFailed = this.reason || this.#subject.hasFailed(this.status);
		return hasFailed ? ONCE_IT_HAS_FAILED : WHILE_IT_MAY_SUCCEED;
	}

	/** Time is counted in checks, so that a blocked event loop is not held against a target. */
	#checkLater(waitedBefore: number, stalledBefore: number): void {
		const progress = this.#subject.progress();
		this.#after(CHECK_MILLISECONDS, () => {
			const { descendants, stall, total } = this.#patience;
			const waited = waitedBefore + CHECK_MILLISECONDS;
			const stalled = this.#subject.progress() === progress ? stalledBefore + CHECK_MILLISECONDS : 0;
			// A descendant that ignores its signal is still killed in due course, but the result does not wait for that.
			if (this.#isDelivered) this.#finish();
			else if (this.state === 'closing' && (stalled > 0 || waited >= descendants)) this.#flush(waited);
			else if (stalled < stall && waited < total) this.#checkLater(waited, stalled);
			else this.#cut();
		});
	}

	#flush(waited: number): void {
		this.state = 'flushing';
		this.#awaited = 'drain';
		this.#subject.hurry();
		this.#subject.drain((isWhole) => {
			this.isCut = !isWhole;
			this.#awaited = undefined;
			this.#checkLater(waited, 0);
			this.#finishIfDone();
		});
	}

	#cut(): void {
		if (this.#subject.abort()) this.isCut = true;
		this.#finish();
	}

	#finishIfDone(): void {
		if (this.#isDelivered && !this.#awaited) this.#finish();
	}

	#finish(): void {
		if (this.state === 'over') return;
		this.state = 'over';
		for (const timer of this.#timers) timer.cancel();
		this.#subject.finish();
	}

	#after(delay: number | undefined, action: () => void): void {
		if (delay !== undefined && this.state !== 'over') this.#timers.push(this.#subject.clock.startTimer(delay, action));
	}
}
