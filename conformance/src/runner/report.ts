/** How a case ended. `'unsupported'` is for what the backend lacks, `'not run'` for what the machine lacks. */
type CaseStatus = 'passed' | 'failed' | 'unsupported' | 'not run';

/** The outcome of one case. */
export interface CaseResult {
	/** The case's file, without its extension: `'calls/array'`. */
	readonly file: string;
	/** The case's name, unique within its file. */
	readonly name: string;
	/** How it ended. */
	readonly status: CaseStatus;
	/** Why it did not pass. */
	readonly reason?: string;
	/** How long it ran, when it ran to its end. */
	readonly durationMs?: number;
}

/** The number of cases with each status. */
export interface Totals {
	/** The cases that ran to their end and held. */
	readonly passed: number;
	/** The cases that threw, crashed or hung. */
	readonly failed: number;
	/** The cases that need what the backend lacks. */
	readonly unsupported: number;
	/** The cases that need another platform, a tool or the superuser. */
	readonly notRun: number;
}

/** One run of the suite. Within a version, fields are only ever added. */
export interface Report {
	/** Tells this file from other JSON. */
	readonly format: 'polyspawn-conformance';
	/** The version of the format. */
	readonly version: 1;
	/** The backend's name. */
	readonly backend: string;
	/** The command that started the runtime. */
	readonly runtime: readonly string[];
	/** The platform that the backend reported. */
	readonly platform: string;
	/** Every capability, and whether the backend claims it. */
	readonly capabilities: Readonly<Record<string, boolean>>;
	/** What narrowed the run. Both are empty for the whole suite. */
	readonly selection: { readonly topics: readonly string[]; readonly filter: string };
	/** How long the run took. */
	readonly durationMs: number;
	/** The counts. */
	readonly totals: Totals;
	/** Every selected case, in the suite's order. */
	readonly cases: readonly CaseResult[];
}

/** Counts results by status. */
export function countResults(results: readonly CaseResult[]): Totals {
	const count = (wanted: CaseStatus): number => results.filter(({ status }) => status === wanted).length;
	return {
		passed: count('passed'),
		failed: count('failed'),
		unsupported: count('unsupported'),
		notRun: count('not run'),
	};
}

/** A case's full name, which the filter is matched against. */
export function titleOf({ file, name }: Pick<CaseResult, 'file' | 'name'>): string {
	return `${file}: ${name}`;
}
