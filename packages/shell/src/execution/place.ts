import type { Launch } from './launch.ts';
import type { Seat } from './lineup.ts';

/** Where a command stands, as far as that bears on how its program is started. */
export interface Place {
	/** Nothing runs after it in this shell. */
	readonly isLast?: boolean | undefined;
	/** Its stdin was opened for it alone. */
	readonly ownsInput?: boolean | undefined;
	/** It is a whole stage of a pipeline. */
	readonly seat?: Seat | undefined;
	/** Hears of its program, if it is one. */
	readonly onStart?: ((pid: number | undefined, launch: Launch) => void) | undefined;
}

/** The place of a command that others may follow. */
export const MIDWAY: Place = {};
