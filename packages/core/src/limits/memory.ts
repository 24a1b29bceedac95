import type { ProcessBackend } from '../backend/backend.ts';
import type { Timer } from '../backend/clock.ts';
import { now, startTimer } from '../system/clock.ts';
import type { Child } from '../termination/child.ts';
import { currentTable } from '../termination/process-table.ts';

const SAMPLE_MILLISECONDS = 100;
/** Where reading the process table is slow, the samples are further apart: this many times what one takes. */
const REST_FACTOR = 10;

const samplers = new Set<() => void>();
let timer: Timer | undefined;

/** `maxMemory`: calls `onExceeded` once a child's tree holds more than `limit`. Returns a function that stops watching. */
export function watchMemory(
	backend: ProcessBackend,
	child: Child,
	limit: number,
	onExceeded: (bytes: number) => void,
): () => void {
	const stop = (): void => {
		if (!samplers.delete(sample) || samplers.size > 0) return;
		timer?.cancel();
		timer = undefined;
	};
	const sample = (): void => {
		const table = currentTable(backend);
		const pids = [child.pid ?? [], child.descendants?.find(child.pid, table) ?? []].flat();
		const bytes = pids.reduce((total, pid) => total + (table.byPid.get(pid)?.residentBytes() ?? 0), 0);
		if (bytes <= limit) return;
		stop();
		onExceeded(bytes);
	};
	samplers.add(sample);
	if (!timer) sampleLater(SAMPLE_MILLISECONDS);
	return stop;
}

/** All the runs are sampled in one tick, and so from one table. The runs themselves keep this process alive. */
function sampleLater(delay: number): void {
	timer = startTimer(delay, () => {
		const start = now();
		for (const sample of [...samplers]) sample();
		if (samplers.size > 0) sampleLater(Math.max(SAMPLE_MILLISECONDS, REST_FACTOR * (now() - start)));
	});
	timer.unref?.();
}
