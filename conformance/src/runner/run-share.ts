import type { CaseName, Setting } from '../protocol.ts';
import { type CaseResult, titleOf } from './report.ts';
import { type Supervision, superviseWorker } from './worker-process.ts';

/** Deals the cases out in order, so that each share holds those of `filesPerWorker` files. */
export function dealShares(cases: readonly CaseName[], filesPerWorker: number): CaseName[][] {
	const files = [...new Set(cases.map(({ file }) => file))];
	const shares: CaseName[][] = [];
	while (files.length > 0) {
		const taken = files.splice(0, filesPerWorker);
		shares.push(cases.filter(({ file }) => taken.includes(file)));
	}
	return shares;
}

/** Runs a share of the cases in a worker. A crash or a hang fails the case at hand, and a new worker takes the rest. */
export async function* runShare(
	share: readonly CaseName[],
	setting: Setting,
	supervision: Supervision,
	onStall?: (title: string, calls: readonly string[]) => void,
): AsyncGenerator<CaseResult> {
	const waiting = [...share];
	while (waiting.length > 0) {
		const job = waiting.map((one, index) => ({ ...one, folder: `case-${index}` }));
		for await (const event of superviseWorker({ ...setting, job }, supervision)) {
			if (event.type === 'lost') {
				yield { ...(waiting.shift() as CaseName), status: 'failed', reason: event.reason };
			} else if (event.type === 'stalled') {
				onStall?.(titleOf(waiting[0] as CaseName), event.calls);
			} else if (event.type === 'ended') {
				yield { ...(waiting.shift() as CaseName), ...event.verdict, durationMs: event.durationMs };
				// A failed case may have left children or timers that would spoil the next.
				if (waiting.length === 0 || event.verdict.status === 'failed') break;
			}
		}
	}
}
