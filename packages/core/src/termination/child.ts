import type { ProcessBackend, ProcessHandle } from '../backend/backend.ts';
import type { Clock } from '../backend/clock.ts';
import type { Settings } from '../command/settings.ts';
import { SIGHUP, SIGINT, SIGKILL, SIGQUIT, SIGTERM, wakeUpAfter } from '../system/signals.ts';
import type { Descendants } from './descendants.ts';

const FIRST_POLL_MILLISECONDS = 5;
const LONGEST_POLL_MILLISECONDS = 200;
/** A descendant that survives this many SIGKILLs is beyond our reach. */
const MOST_KILLS = 10;

/** A started process and its descendants, as something to signal. When to do that is for `Ending` to say. */
export class Child {
	/** Forgotten at the exit, since from then on it may be anybody's. */
	pid: number | undefined;
	readonly descendants: Descendants | undefined;
	readonly #handle: ProcessHandle;
	readonly #settings: Settings;
	readonly #platform: string;
	/** The descendants that have been told to end. */
	#told: ReadonlySet<number> | undefined;

	constructor({ host }: ProcessBackend, handle: ProcessHandle, settings: Settings, descendants?: Descendants) {
		this.pid = handle.pid;
		this.descendants = descendants;
		this.#handle = handle;
		this.#settings = settings;
		this.#platform = host.platform;
		if (descendants) descendants.leader = handle.pid;
	}

	/** Sends a signal, and says whether the child itself got it. */
	signal(signal: number): boolean {
		const { treeSignals, killSignal } = this.#settings;
		const isEndingSignal = [SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGTERM, killSignal].includes(signal);
		const wakeUp = signal === killSignal ? wakeUpAfter(signal, this.#platform) : undefined;
		// Look before signalling: once the child has died, its children are no longer its own.
		const others = ((isEndingSignal || treeSignals === 'all') && this.descendants?.find(this.pid)) || [];
		const wasSent = this.pid !== undefined && this.#handle.kill(signal);
		if (wasSent && wakeUp) this.#handle.kill(wakeUp);
		this.descendants?.signal(others, signal, wakeUp);
		this.#told = new Set(others);
		return wasSent;
	}

	/** They have had a signal from somebody else, so none is to be taken for a straggler. */
	noteSignal(): void {
		this.#told = new Set(this.descendants?.find(this.pid));
	}

	/** Whether a descendant that has had the last signal, and does not ignore it, is still there. */
	isAnswering(signal: number): boolean {
		const { descendants } = this;
		return (
			descendants?.find(this.pid).some((pid) => this.#told?.has(pid) && !descendants.ignores(pid, signal)) ?? false
		);
	}

	/** The descendants that are alive, once those that the last signal missed have had `signal`. */
	catchStragglers(signal: number): number[] {
		const alive = this.descendants?.find(this.pid) ?? [];
		const missed = alive.filter((pid) => !this.#told?.has(pid));
		this.descendants?.signal(missed, signal, wakeUpAfter(signal, this.#platform));
		this.#told = new Set(alive);
		return alive;
	}

	/** For after the exit: calls `done` once the descendants have gone too, or nothing more will be done about them. */
	sweep(signal: number, forceAt: () => number | undefined, clock: Clock, done: () => void): void {
		const { descendants } = this;
		if (!descendants) return void done();
		let kills = 0;
		const poll = (alive: readonly number[], pause: number): void => {
			const deadline = forceAt();
			if (alive.length === 0 || deadline === undefined || kills === MOST_KILLS) return void done();
			const left = deadline - clock.now();
			if (left <= 0) kills++;
			if (left <= 0) descendants.signal(alive, SIGKILL);
			clock.startTimer(Math.min(pause, Math.max(left, FIRST_POLL_MILLISECONDS)), () =>
				poll(descendants.find(undefined), Math.min(pause * 2, LONGEST_POLL_MILLISECONDS)),
			);
		};
		clock.startTimer(0, () => poll(this.catchStragglers(signal), FIRST_POLL_MILLISECONDS));
	}
}
