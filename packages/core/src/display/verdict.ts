import type { Settled } from '../result/outcome.ts';
import { formatDuration } from '../text/duration.ts';
import type { ProcessFailure } from '../types/index.ts';
import { STYLES } from './colors.ts';

/** How a command of a batch ended, in a word and in a phrase. */
export interface Verdict {
	readonly kind: 'done' | 'failed' | 'stopped';
	readonly text: string;
}

/** The sign of each kind of ending, and its style. */
export const MARKS: Readonly<Record<Verdict['kind'], [string, number]>> = {
	done: ['✔', STYLES.green],
	failed: ['✘', STYLES.red],
	stopped: ['■', STYLES.dim],
};

/** The verdict on a result. A command that was canceled did nothing wrong. */
export function judge(settled: Settled): Verdict {
	const { failed, isCanceled, timedOut, signal, exitCode, code, durationMs } = settled as unknown as ProcessFailure;
	const time = formatDuration(durationMs);
	if (!failed) return { kind: 'done', text: `done in ${time}` };
	if (isCanceled) return { kind: 'stopped', text: `stopped after ${time}` };
	const cause = timedOut
		? 'a timeout'
		: (signal ?? code ?? (exitCode === undefined ? 'an error' : `exit code ${exitCode}`));
	return { kind: 'failed', text: `failed with ${cause} after ${time}` };
}
