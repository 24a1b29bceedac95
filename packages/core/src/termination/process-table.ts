import type { ProcessBackend } from '../backend/backend.ts';
import type { Clock, Timer } from '../backend/clock.ts';
import { UnsupportedError } from '../backend/unsupported.ts';
import { now, startTimer } from '../system/clock.ts';
import { listProcesses } from './list-processes.ts';
import { MARKER_PREFIX, type ProcessEntry } from './process-entry.ts';

export { MARKER_PREFIX };

const MARKER = new RegExp(`(?<=[\\0 ])${MARKER_PREFIX}\\w+(?==)`, 'g');

/** Code that blocks gets a new table after this long, or after four times what reading one takes. */
const LEAST_LIFE_MILLISECONDS = 100;

/** The system's processes at one moment. */
export class ProcessTable {
	readonly byPid = new Map<number, ProcessEntry>();
	readonly byParent = new Map<number, ProcessEntry[]>();
	readonly byGroup = new Map<number, ProcessEntry[]>();
	/** The processes that have inherited each marker. */
	readonly byMarker = new Map<string, ProcessEntry[]>();

	constructor(backend: ProcessBackend, entries = listProcesses(backend)) {
		for (const entry of entries) {
			this.byPid.set(entry.pid, entry);
			add(this.byParent, entry.parent, entry);
			add(this.byGroup, entry.group, entry);
			for (const marker of entry.environment().match(MARKER) ?? []) add(this.byMarker, marker, entry);
		}
	}
}

function add<Key>(index: Map<Key, ProcessEntry[]>, key: Key, entry: ProcessEntry): void {
	if (!index.get(key)?.push(entry)) index.set(key, [entry]);
}

const current = new WeakMap<ProcessBackend, { readonly table: ProcessTable; readonly expiry: number }>();
/** Reading the table takes at most half of the event loop's time, however many trees are ending. */
let restUntil = 0;

/** The table as it is now. All who ask in one tick get the same one, so that ending many runs reads it once. */
export function currentTable(backend: ProcessBackend): ProcessTable {
	const known = current.get(backend);
	const start = now();
	if (known && start < known.expiry) return known.table;
	const table = new ProcessTable(backend);
	const cost = now() - start;
	restUntil = now() + cost;
	current.set(backend, { table, expiry: now() + Math.max(LEAST_LIFE_MILLISECONDS, 4 * cost) });
	Promise.resolve().then(() => current.delete(backend));
	return table;
}

const canList = new WeakSet<ProcessBackend>();

/** Refuses `option` where the processes cannot be listed. */
export function requireProcessTable(backend: ProcessBackend, option: string): void {
	const { host } = backend;
	if (canList.has(backend) || currentTable(backend).byPid.has(host.pid)) return void canList.add(backend);
	throw new UnsupportedError(option, backend.name, 'It takes /proc or `ps`, and the permission to use one.');
}

const due = new Set<() => void>();
let tick: Timer | undefined;

/** The real time, for whoever may read the table when a timer fires: timers that are due together fire in one tick. */
export const TABLE_TIME: Clock = {
	now,
	startTimer(milliseconds, callback) {
		const action = (): void => callback();
		const timer = startTimer(milliseconds, () => {
			due.add(action);
			tick ??= startTimer(Math.max(0, restUntil - now()), fireDue);
		});
		const cancel = (): void => {
			timer.cancel();
			if (!due.delete(action) || due.size > 0) return;
			tick?.cancel();
			tick = undefined;
		};
		return { cancel, unref: () => timer.unref?.() };
	},
};

function fireDue(): void {
	tick = undefined;
	for (const action of [...due]) if (due.delete(action)) action();
}
