import type { ExitStatus, SyncOutcome } from '../backend/backend.ts';
import type { Clock } from '../backend/clock.ts';
import type { SyncRequest } from '../backend/request.ts';
import { REAL_TIME } from '../system/clock.ts';
import { ignore } from '../system/promises.ts';
import { untilQuiet } from '../system/quiet.ts';
import { wakeUpAfter } from '../system/signals.ts';
import { concatenate } from '../text/bytes.ts';
import { Ending } from './ending.ts';

/** The part of a synchronous request that a `Supervision` enforces. */
export type SyncLimits = Pick<
	SyncRequest,
	'stdio' | 'maxBytes' | 'timeout' | 'killSignal' | 'forceKillAfter' | 'drainTimeout'
>;

/** A started process, as a `Supervision` needs it. */
export interface Supervised {
	/** As in `Host`. */
	readonly platform: string;
	/** Optional, for a backend that runs a loop of its own: the timers of that loop. */
	readonly clock?: Clock;
	/** Sends a signal, and says whether it went out. Never called once the exit has been reported. */
	kill(signal: number): boolean;
	/** Optional, where other threads do the reading: calls `done` once they have got through what is waiting now. */
	catchUp?(done: () => void): void;
	/** The run is over: close the pipes, and return this from `spawnSync`. */
	finish(outcome: SyncOutcome): void;
}

/**
 * For a backend's `spawnSync`: gathers a process's output and holds it to its limits, by the same rules as an
 * asynchronous run. It needs timers but no promise, so it can work on another thread or fiber while the caller's waits.
 */
export class Supervision {
	/** How many bytes have been read so far, from all the outputs. */
	total = 0;
	readonly #limits: SyncLimits;
	readonly #child: Supervised;
	readonly #ending: Ending;
	readonly #chunks: (Uint8Array[] | undefined)[];
	/** The length so far of each output that has yet to end. */
	readonly #open = new Map<number, number>();
	readonly #drains: (() => void)[] = [];
	#hasExited = false;

	constructor(limits: SyncLimits, child: Supervised) {
		this.#limits = limits;
		this.#child = child;
		this.#chunks = limits.stdio.map(({ type }) => (type === 'output' ? [] : undefined));
		for (const [descriptor, chunks] of this.#chunks.entries()) if (chunks) this.#open.set(descriptor, 0);
		this.#ending = new Ending(limits, {
			platform: child.platform,
			clock: child.clock ?? REAL_TIME,
			signal: (signal) => this.#signal(signal),
			// The core ends the descendants, once it is running again.
			sweep: (_signal, done) => done(),
			hurry: ignore,
			drain: (done) => this.#drain(done),
			progress: () => this.total,
			hasFailed: (status) => status?.code !== 0,
			abort: () => false,
			finish: () => this.#finish(),
		});
		this.#ending.start();
		this.#ending.spawned();
		if (this.#open.size === 0) this.#ending.delivered();
	}

	/** Takes the next chunk of an output, or `undefined` at its end. When it returns false, close that pipe. */
	output(descriptor: number, chunk: Uint8Array | undefined): boolean {
		const before = this.#open.get(descriptor);
		if (before === undefined) return false;
		if (chunk) {
			const limit = this.#limits.maxBytes[descriptor] ?? Number.POSITIVE_INFINITY;
			this.#chunks[descriptor]?.push(chunk);
			this.#open.set(descriptor, before + chunk.length);
			this.total += chunk.length;
			if (before + chunk.length <= limit) return true;
			this.#ending.stop({ type: 'maxBuffer', name: 'output', limit, unit: 'bytes' });
		}
		this.#open.delete(descriptor);
		if (this.#open.size === 0) this.#ending.delivered();
		return false;
	}

	/** The process has exited. */
	exited(status: ExitStatus): void {
		this.#hasExited = true;
		this.#ending.exited(status);
	}

	#signal(signal: number): boolean {
		if (this.#hasExited || !this.#child.kill(signal)) return false;
		const wakeUp = wakeUpAfter(signal, this.#child.platform);
		if (wakeUp) this.#child.kill(wakeUp);
		return true;
	}

	#drain(done: (isWhole: boolean) => void): void {
		const inflow = { total: () => this.total, catchUp: this.#child.catchUp?.bind(this.#child) };
		const onQuiet = (isQuiet: boolean): void => {
			done(isQuiet);
			this.#ending.delivered();
		};
		this.#drains.push(untilQuiet(inflow, onQuiet, this.#child.clock));
	}

	#finish(): void {
		const { status, reason, isForced } = this.#ending;
		for (const stopWaiting of this.#drains) stopWaiting();
		this.#open.clear();
		this.#child.finish({
			status: status as ExitStatus,
			output: this.#chunks.map((chunks) => chunks && concatenate(chunks)),
			timedOut: reason?.type === 'timeout',
			forced: isForced,
		});
	}
}
