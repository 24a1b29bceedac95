/** What a process used, together with those of its descendants that it waited for. */
export interface Usage {
	/** Milliseconds of CPU time in its own code. */
	readonly userMs: number;
	/** Milliseconds of CPU time in the kernel. */
	readonly systemMs: number;
	/**
	 * The most memory that any one of them had resident. Linux starts a child's count at its parent's peak, so this is
	 * left out unless the child clearly went past that.
	 */
	readonly maxRssBytes?: number;
}
