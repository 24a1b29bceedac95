import type { ExitStatus } from '../backend/backend.ts';
import type { Clock } from '../backend/clock.ts';

/** The options that decide when and how a run ends. */
export interface Limits {
	readonly timeout: number | undefined;
	readonly killSignal: number;
	readonly forceKillAfter: number | undefined;
	readonly drainTimeout: number | undefined;
}

/** What an `Ending` acts on: a child and its output. It only does as it is told, and needs no promise for that. */
export interface Subject {
	readonly platform: string;
	readonly clock: Clock;
	/** Signals the child, unless it has exited, and its descendants if asked. Says whether the child got it. */
	signal(signal: number): boolean;
	/** The child and its descendants have had a signal from somebody else. */
	noteSignal?(): void;
	/** Whether descendants are still shutting down after this signal, which was the last. */
	isAnswering?(signal: number): boolean;
	/** After the exit: has the descendants follow, by `signal` and later by force. Calls `done` once they have gone. */
	sweep(signal: number, done: () => void): void;
	/** Stops holding the output back for slow readers. */
	hurry(): void;
	/** Takes what is in the pipes and closes them. `isWhole` is false if a descendant was still writing. */
	drain(done: (isWhole: boolean) => void): void;
	/** A number that grows whenever some output moves. */
	progress(): number;
	/** Whether a run that ended so has failed, by its status or by something else, such as a transform. */
	hasFailed(status: ExitStatus | undefined): boolean;
	/** Drops the output that has yet to be delivered, and says whether there was any. */
	abort(): boolean;
	/** The run is over. */
	finish(): void;
}
