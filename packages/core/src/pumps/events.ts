/** Hears of a failure that no pending call can report. */
export type OnError = (error: unknown) => void;

/** What a transform or a target reports as it works. */
export interface Reporter {
	readonly fail: OnError;
	/** It has got through one more chunk or line, so it is slow at worst, and not stuck. */
	readonly advance: () => void;
}
