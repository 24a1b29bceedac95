import type { Usage } from '@polyspawn/core';

/** The kernel's counts of resident memory are approximate, so a peak has to pass the parent's by this factor. */
const CLEAR_MARGIN = 1.1;

/** The peak that a child started just now has inherited. On Linux, it survives `exec`. */
export const inheritedPeak = (): number => (process.platform === 'linux' ? process.resourceUsage().maxRSS * 1024 : 0);

/** A child's usage, from times in microseconds and peaks in bytes. A peak that may be the parent's is left out. */
export function toUsage(user: number, system: number, peak: number, inherited: number): Usage {
	const times = { userMs: user / 1000, systemMs: system / 1000 };
	return peak > inherited * CLEAR_MARGIN ? { ...times, maxRssBytes: peak } : times;
}
