import type { CutOff } from '../pumps/grace.ts';

/**
 * A key of the exit status that `@polyspawn/testing` replays. A replay takes no time, so it ends before its reader can
 * cut it off. This says which outputs of the real run were.
 */
export const REPLAYED_CUT = Symbol.for('polyspawn.replayedCut');

/** What that key holds, by descriptor. */
export interface ReplayedCut {
	readonly [REPLAYED_CUT]?: Readonly<Record<number, CutOff | undefined>>;
}
