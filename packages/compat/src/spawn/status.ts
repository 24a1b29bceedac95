import type { ExitStatus } from '@polyspawn/core';

/** An exit status from a code and a signal's name. With neither, the signal was one that has no name. */
export const toStatus = (code: number | null | undefined, signal: string | number | null | undefined): ExitStatus =>
	signal || typeof code !== 'number' ? { signal: signal ?? '' } : { code };
