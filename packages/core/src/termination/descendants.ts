import type { ProcessBackend } from '../backend/backend.ts';
import { MARKER_PREFIX, type ProcessEntry } from './process-entry.ts';
import { currentTable, type ProcessTable } from './process-table.ts';

let trees = 0;

/**
 * The processes that one child started, directly or not. A process group would be simpler, but it would take the
 * child off the terminal, and a descendant can leave it. So they are found by parentage, and, once their parent is
 * gone, by a variable that they all inherit.
 */
export class Descendants {
	/** The name of that variable. */
	readonly marker: string;
	/** Those that have made a session of their own are left out: a daemon such as tmux also serves others. */
	readonly sparesDaemons: boolean;
	/** The child, which may lead a session without being a daemon. */
	leader: number | undefined;
	readonly #backend: ProcessBackend;
	/** Those of the last look, by pid. */
	#known = new Map<number, ProcessEntry>();

	constructor(backend: ProcessBackend, sparesDaemons = false) {
		this.marker = `${MARKER_PREFIX}${backend.host.pid}_${trees++}_${Math.random().toString(36).slice(2, 8)}`;
		this.sparesDaemons = sparesDaemons;
		this.#backend = backend;
	}

	/** The pids of those alive now. Pass `root` only while the child's exit has not been seen. */
	find(root: number | undefined, table = currentTable(this.#backend)): number[] {
		const { byPid, byParent, byGroup, byMarker } = table;
		const survivors = [...this.#known.values()].filter(({ pid, started }) => byPid.get(pid)?.started === started);
		const marked = byMarker.get(this.marker) ?? [];
		// If the child leads a group, that finds orphans whose variables are hidden, as those of macOS's own programs are.
		const group = byGroup.get(root as number) ?? [];
		const seeds = [root, ...[...survivors, ...marked, ...group].map(({ pid }) => pid)];
		const found = new Set(seeds.flatMap((pid) => byPid.get(pid as number) ?? []));
		for (const { pid } of found) for (const child of byParent.get(pid) ?? []) found.add(child);
		const isOurs = (entry: ProcessEntry): boolean =>
			entry.pid > 1 &&
			entry.pid !== root &&
			entry.pid !== this.#backend.host.pid &&
			!(this.sparesDaemons && this.#isInDaemon(entry, found, table));
		this.#known = new Map([...found].filter(isOurs).map((entry) => [entry.pid, entry]));
		return [...this.#known.keys()];
	}

	/** Signals processes that `find` has just given. Those that are stopped also get `wakeUp`. */
	signal(pids: readonly number[], signal: number, wakeUp?: number): void {
		const { host } = this.#backend;
		for (const pid of pids)
			if (host.kill(pid, signal) && wakeUp && this.#known.get(pid)?.isStopped) host.kill(pid, wakeUp);
	}

	/** Whether a process that `find` has just given ignores a signal, as a shell's background job does SIGINT. */
	ignores(pid: number, signal: number): boolean {
		return (((this.#known.get(pid)?.ignored ?? 0) >>> (signal - 1)) & 1) === 1;
	}

	#isInDaemon(entry: ProcessEntry, tree: ReadonlySet<ProcessEntry>, table: ProcessTable): boolean {
		const own = table.byPid.get(this.#backend.host.pid);
		if (entry.session !== undefined) return entry.session !== own?.session && entry.session !== this.leader;
		// `ps` shows only who leads a session. The rest go by their parent, and an orphan by its group.
		const parent = table.byPid.get(entry.parent);
		if (parent && tree.has(parent)) return this.#isInDaemon(parent, tree, table);
		return parent !== own && !this.#known.has(entry.pid) && entry.group !== own?.group && entry.group !== this.leader;
	}
}
