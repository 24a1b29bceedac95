import type { ExitStatus, ProcessBackend, ProcessHandle } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import type { Settings } from '../command/settings.ts';
import { now, sleep, startTimer } from '../system/clock.ts';
import { defer, ignore, together } from '../system/promises.ts';
import { SIGHUP, SIGINT, SIGKILL, SIGQUIT, SIGTERM, signalName, signalNumber } from '../system/signals.ts';
import { type Dependent, endOnExit, type LetGo } from './cleanup.ts';
import type { Descendants } from './descendants.ts';
import { endAfterDeath, guard } from './watcher.ts';

const FIRST_POLL_MILLISECONDS = 5;
const LONGEST_POLL_MILLISECONDS = 200;
/** A descendant that survives this many SIGKILLs is beyond our reach. */
const MOST_KILLS = 10;

/** Ends one started child, and its descendants if asked: politely first, then by force. */
export class Terminator implements Dependent {
	readonly settings: Settings;
	/** The child was sent SIGKILL because it outlasted `forceKillAfterDelay`. */
	isForced = false;
	readonly #backend: ProcessBackend;
	readonly #handle: ProcessHandle;
	readonly #descendants: Descendants | undefined;
	readonly #ending = defer();
	#unregister: LetGo;
	#unguard: (() => Promise<void>) | undefined;
	#cancelForce: (() => void) | undefined;
	#forceAt = Number.POSITIVE_INFINITY;
	#lastSignal: number | undefined;
	/** The descendants that have had the last signal. */
	#signalled: readonly number[] = [];
	#hasExited = false;
	#isEnding = false;

	constructor(
		backend: ProcessBackend,
		handle: ProcessHandle,
		settings: Settings,
		descendants: Descendants | undefined,
	) {
		this.settings = settings;
		this.#backend = backend;
		this.#handle = handle;
		this.#descendants = descendants;
		this.#unregister = this.#register();
	}

	/** Has the child, or after its exit its descendants, ended when this process ends. */
	#register(): LetGo {
		if (!this.settings.cleanup || (this.#hasExited && !this.#descendants)) return ignore;
		const pids = this.#hasExited ? [] : [this.#handle.pid as number];
		return (
			endAfterDeath(this.#backend, pids, this.settings, this.#descendants?.marker) ?? endOnExit(this.#backend, this)
		);
	}

	/** Resolves once the child has been told to end. From then on, no wait is without a bound. */
	get ending(): Promise<void> {
		return this.#ending.promise;
	}

	/** Starts the watcher of `cleanup: 'always'`. On Windows the system already ends a child with its parent. */
	guard(): void {
		if (this.settings.cleanup !== 'always' || this.#backend.host.platform === 'win32') return;
		if (this.#backend.simulated) return;
		this.#unguard = guard(this.#backend, this.#handle.pid as number, this.settings, this.#descendants?.marker);
	}

	/** Sends a signal, and says whether the child itself got it. `killSignal` is followed by SIGKILL if need be. */
	kill(signal: number): boolean {
		if (signal === 0) return !this.#hasExited && this.#handle.kill(0);
		const isKillSignal = signal === this.settings.killSignal;
		if (isKillSignal || signal === SIGKILL || signal === SIGTERM) this.#beginEnding();
		if (isKillSignal) this.startCountdown();
		const wasSent = this.#send(signal);
		if (isKillSignal) this.#wake();
		return wasSent;
	}

	/** Gives the child `forceKillAfterDelay` to end by itself. */
	startCountdown(): void {
		const { forceKillAfter } = this.settings;
		this.#beginEnding();
		if (forceKillAfter === undefined || this.#forceAt !== Number.POSITIVE_INFINITY) return;
		this.#forceAt = now() + forceKillAfter;
		if (this.#hasExited) return;
		this.#cancelForce = startTimer(forceKillAfter, () => {
			this.isForced = this.#send(SIGKILL);
		});
	}

	signalAll(): number[] {
		this.#send(this.settings.killSignal);
		this.#wake();
		return [...(this.#hasExited ? [] : [this.#handle.pid as number]), ...this.#signalled];
	}

	/** The child's exit has been seen, so its pid may now be anybody's. */
	exited({ signal }: ExitStatus): void {
		const { platform } = this.#backend.host;
		this.#hasExited = true;
		if (this.#backend.host.runAfterDeath) {
			this.#unregister();
			this.#unregister = this.#register();
		}
		this.#cancelForce?.();
		this.isForced &&= signal !== undefined && signalName(signal, platform) === 'SIGKILL';
		if (signal === undefined || this.#lastSignal === undefined) return;
		if (signalName(signal, platform) !== signalName(this.#lastSignal, platform)) return;
		// Whichever signal it was, it proved fatal, and the descendants are to follow.
		this.startCountdown();
	}

	/** For after the exit of a child that was told to end: settles once its descendants have gone too. */
	async sweep(): Promise<void> {
		const descendants = this.#descendants;
		if (!descendants) return;
		// One may have been started between the last look and the signal.
		let alive = descendants.find(undefined);
		const missed = alive.filter((pid) => !this.#signalled.includes(pid));
		descendants.signal(missed, this.#lastSignal ?? this.settings.killSignal);
		let kills = 0;
		for (
			let pause = FIRST_POLL_MILLISECONDS;
			alive.length > 0;
			pause = Math.min(pause * 2, LONGEST_POLL_MILLISECONDS)
		) {
			if (this.#forceAt === Number.POSITIVE_INFINITY || kills === MOST_KILLS) return;
			await sleep(Math.min(pause, Math.max(this.#forceAt - now(), FIRST_POLL_MILLISECONDS)));
			alive = descendants.find(undefined);
			if (now() < this.#forceAt) continue;
			descendants.signal(alive, SIGKILL);
			kills++;
		}
	}

	/** Lets go of the exit hooks and the watcher. */
	release(): Pending {
		return together([this.#unregister(), this.#unguard?.()]);
	}

	/** Whether the child has been told to end. */
	get isEnding(): boolean {
		return this.#isEnding;
	}

	#beginEnding(): void {
		this.#isEnding = true;
		this.#ending.resolve();
	}

	#send(signal: number): boolean {
		const { treeSignals, killSignal } = this.settings;
		const isForTree = treeSignals === 'all' || [SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGTERM, killSignal].includes(signal);
		// Look before signalling: once the child has died, its children are no longer its own.
		const others = (isForTree && this.#descendants?.find(this.#hasExited ? undefined : this.#handle.pid)) || [];
		const wasSent = !this.#hasExited && this.#handle.kill(signal);
		this.#descendants?.signal(others, signal);
		this.#lastSignal = signal;
		this.#signalled = others;
		return wasSent;
	}

	/** A stopped process acts on no signal but SIGKILL until it is continued. */
	#wake(): void {
		const { platform } = this.#backend.host;
		if (platform === 'win32' || this.#lastSignal === SIGKILL) return;
		const resume = signalNumber('SIGCONT', platform);
		if (!this.#hasExited) this.#handle.kill(resume);
		this.#descendants?.signal(this.#signalled, resume);
	}
}
