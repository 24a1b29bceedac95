import type { ProcessBackend } from '../backend/backend.ts';
import { listProcesses } from './process-table.ts';

let trees = 0;

/**
 * The processes that one child started, directly or not. A process group would be simpler, but it would take the
 * child off the terminal, and a descendant can leave it. So they are found by parentage, and, once their parent is
 * gone, by a variable that they all inherit.
 */
export class Descendants {
	/** The name of that variable. */
	readonly marker: string;
	readonly #backend: ProcessBackend;
	/** The start time of each one seen so far, by pid. */
	#known = new Map<number, string>();

	constructor(backend: ProcessBackend) {
		this.#backend = backend;
		this.marker = `POLYSPAWN_TREE_${backend.host.pid}_${trees++}_${Math.random().toString(36).slice(2, 8)}`;
	}

	/** The pids of those alive now. Pass `root` only while the child's exit has not been seen. */
	find(root: number | undefined): number[] {
		const own = this.#backend.host.pid;
		const table = listProcesses(this.#backend).filter(({ pid }) => pid > 1 && pid !== own);
		const children = new Map<number, typeof table>();
		for (const entry of table) {
			const siblings = children.get(entry.parent);
			if (siblings) siblings.push(entry);
			else children.set(entry.parent, [entry]);
		}
		const found = new Set(
			table.filter(
				({ pid, started, hasVariable }) => pid === root || this.#known.get(pid) === started || hasVariable(this.marker),
			),
		);
		for (const { pid } of found) for (const child of children.get(pid) ?? []) found.add(child);
		this.#known = new Map([...found].filter(({ pid }) => pid !== root).map(({ pid, started }) => [pid, started]));
		return [...this.#known.keys()];
	}

	/** Signals processes that `find` has just given. */
	signal(pids: readonly number[], signal: number): void {
		for (const pid of pids) this.#backend.host.kill(pid, signal);
	}
}
