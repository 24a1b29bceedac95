// Runs the suite on this repository's adapters, from source: `tsx matrix.ts [runtime...] [topic...] [options]`.
import { parseArguments } from '../src/cli/arguments.ts';
import { formatSummary, formatTable } from '../src/cli/display.ts';
import { runCommand } from '../src/cli/lifecycle.ts';
import { showProgress, showStall } from '../src/cli/progress.ts';
import { countResults } from '../src/runner/report.ts';
import { adapterNames, runAdapters } from './adapters.ts';

/** An unoptimised build of fibjs needs 20 seconds of a whole core for some cases. */
const FIBJS_TIMEOUT = 180_000;
/** This takes a sixth less processor time than a worker for each file. */
const FILES_PER_WORKER = 4;

await runCommand(async (signal) => {
	const { topics: words, filter, timeout, jobs, cases, verbose, ...rest } = parseArguments(process.argv.slice(2));
	const { filesPerWorker = FILES_PER_WORKER } = rest;
	const named = words.filter((word) => adapterNames.includes(word));
	const topics = words.filter((word) => !adapterNames.includes(word));

	const runs = await runAdapters(named.length > 0 ? named : adapterNames, (name) => {
		const onProgress = showProgress({ verbose, prefix: `[${name}] ` });
		const limit = timeout ?? (name === 'fibjs' ? FIBJS_TIMEOUT : undefined);
		const onStall = showStall(`[${name}] `);
		return { topics, filter, timeout: limit, jobs, filesPerWorker, cases, signal, onProgress, onStall };
	});

	const broken = runs.filter(({ error }) => error !== undefined);
	for (const { name, error } of broken) console.log(`FAILED [${name}] ${error}\n`);

	const couldNotStart = { passed: 0, failed: 1, unsupported: 0, notRun: 0 };
	const rows = runs.map(({ name, report, error }) => [name, error ? couldNotStart : report?.totals] as const);
	const totals = countResults(runs.flatMap(({ report }) => report?.cases ?? []));
	const failed = totals.failed + broken.length;
	console.log(`\n${formatTable('runtime', rows)}\n\n${formatSummary({ ...totals, failed })}`);
	return failed === 0;
});
