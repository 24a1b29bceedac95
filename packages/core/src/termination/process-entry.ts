/** How the name of every variable that marks a tree begins. */
export const MARKER_PREFIX = 'POLYSPAWN_TREE_';

/** A live process. */
export interface ProcessEntry {
	readonly pid: number;
	readonly parent: number;
	readonly group: number;
	/** Absent where the system does not tell, unless the process leads its session. */
	readonly session: number | undefined;
	/** When it started, which tells it from a later process with the same pid. */
	readonly started: string;
	readonly isStopped: boolean;
	/** The signals that it ignores, with the lowest bit for 1. Absent where the system does not tell. */
	readonly ignored?: number;
	/** Text that holds its markers, each after a NUL or a space. Empty when it cannot descend from this process. */
	environment(): string;
	/** The memory that it holds now, shared pages included. */
	residentBytes(): number;
}

/** What a process's `stat` file in `/proc` says, unless it has ended. */
export function parseStat(stat: string): Omit<ProcessEntry, 'environment' | 'residentBytes'> | undefined {
	// The program's name comes before these fields, and may hold spaces and parentheses.
	const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ', 31);
	const [state, parent, group, session] = fields;
	const started = fields[19];
	if (started === undefined || state === 'Z' || state === 'X') return undefined;
	return {
		pid: Number.parseInt(stat, 10),
		parent: Number(parent),
		group: Number(group),
		session: Number(session),
		started,
		isStopped: state === 'T',
		ignored: Number(fields[30] ?? 0),
	};
}
