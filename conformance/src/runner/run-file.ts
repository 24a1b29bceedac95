import type { Setting } from '../protocol.ts';
import { type CaseResult, titleOf } from './report.ts';
import { type Supervision, superviseWorker } from './worker-process.ts';

/** Runs cases of one file in a worker. A crash or a hang fails the case at hand, and a new worker takes the rest. */
export async function* runFile(
	file: string,
	names: readonly string[],
	setting: Setting,
	supervision: Supervision,
	onStall?: (title: string, calls: readonly string[]) => void,
): AsyncGenerator<CaseResult> {
	const waiting = [...names];
	while (waiting.length > 0) {
		const cases = waiting.map((name, index) => ({ name, folder: `case-${index}` }));
		for await (const event of superviseWorker({ ...setting, job: { file, cases } }, supervision)) {
			if (event.type === 'lost') {
				yield { file, name: waiting.shift() as string, status: 'failed', reason: event.reason };
			} else if (event.type === 'stalled') {
				onStall?.(titleOf({ file, name: waiting[0] as string }), event.calls);
			} else if (event.type === 'ended') {
				waiting.splice(waiting.indexOf(event.name), 1);
				yield { file, name: event.name, ...event.verdict, durationMs: event.durationMs };
				// A failed case may have left children or timers that would spoil the next.
				if (waiting.length === 0 || event.verdict.status === 'failed') break;
			}
		}
	}
}
