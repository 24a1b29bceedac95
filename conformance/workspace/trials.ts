import { fileURLToPath } from 'node:url';
import { formatSummary, formatTable } from '../src/cli/display.ts';
import { showProgress } from '../src/cli/progress.ts';
import { type ConformanceOptions, runConformance } from '../src/index.ts';
import { type CaseResult, countResults } from '../src/runner/report.ts';
import { SetupError } from '../src/runner/setup-error.ts';

/** One run of the suite: an adapter, from source, under some command. */
export interface Trial extends Omit<ConformanceOptions, 'backend' | 'onProgress'> {
	/** Its row in the table. Trials that share one are added up. */
	readonly label: string;
	readonly adapter: string;
}

/** Runs the trials one after another, prints a table, and says whether none failed. One with no `runtime` is "not run". */
export async function runTrials(heading: string, trials: readonly Trial[], verbose?: boolean): Promise<boolean> {
	const results = new Map<string, CaseResult[]>(trials.map(({ label }) => [label, []]));
	for (const { label, adapter, ...options } of trials) {
		if (!options.runtime) continue;
		const backend = fileURLToPath(new URL(`../../packages/${adapter}/src/backend.ts`, import.meta.url));
		const onProgress = showProgress({ verbose, prefix: `[${label}] ` });
		try {
			results.get(label)?.push(...(await runConformance({ ...options, backend, onProgress })).cases);
		} catch (error) {
			// A filter need only match in one of the trials.
			if (!(error instanceof SetupError && error.message.startsWith('No case matches'))) throw error;
		}
	}
	const rows = [...results].map(
		([label, cases]) => [label, cases.length > 0 ? countResults(cases) : undefined] as const,
	);
	const totals = countResults([...results.values()].flat());
	console.log(`\n${formatTable(heading, rows)}\n\n${formatSummary(totals)}`);
	return totals.failed === 0 && totals.passed > 0;
}
