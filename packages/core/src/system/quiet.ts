import type { Clock } from '../backend/clock.ts';
import { REAL_TIME } from './clock.ts';

const ROUND_MILLISECONDS = 10;
/** A timer can fire before waiting I/O is delivered, so one quiet round proves nothing. */
const QUIET_ROUNDS = 3;
const MOST_ROUNDS = 40;

/** Pipes that are being read as fast as they fill. */
export interface Inflow {
	/** How many bytes have been read so far. */
	total(): number;
	/** Where other threads do the reading: calls `done` once they have got through what is waiting now. */
	catchUp?(done: () => void): void;
}

/**
 * Calls `done` once the pipes have given all that was in them, although a descendant holds them open. `isQuiet` is false
 * when that descendant just keeps writing. Returns a function that calls the wait off. It uses no promise.
 */
export function untilQuiet(inflow: Inflow, done: (isQuiet: boolean) => void, clock: Clock = REAL_TIME): () => void {
	let isWanted = true;
	let [rounds, quietRounds, before] = [0, 0, inflow.total()];
	const check = (): void => {
		if (!isWanted) return;
		quietRounds = inflow.total() === before ? quietRounds + 1 : 0;
		before = inflow.total();
		if (quietRounds === QUIET_ROUNDS || ++rounds === MOST_ROUNDS) done(quietRounds === QUIET_ROUNDS);
		else timer = startRound();
	};
	const startRound = () =>
		clock.startTimer(ROUND_MILLISECONDS, () => (inflow.catchUp ? inflow.catchUp(check) : check()));
	let timer = startRound();
	return () => {
		isWanted = false;
		timer.cancel();
	};
}
