// Runs the suite on the Windows build of Node, under Wine: `tsx wine.ts [topic...] [options]`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArguments } from '../src/cli/arguments.ts';
import { formatSummary, formatTable, rowsByTopic } from '../src/cli/display.ts';
import { runCommand } from '../src/cli/lifecycle.ts';
import { showProgress } from '../src/cli/progress.ts';
import { runConformance } from '../src/index.ts';
import { titleOf } from '../src/runner/report.ts';
import { wineGaps } from './wine-gaps.ts';
import { wine, withWindowsNode } from './wine-prefix.ts';

const backend = fileURLToPath(new URL('../../packages/node/src/backend.ts', import.meta.url));

await runCommand(async (signal) => {
	// Every process takes several times as long to start as on Linux.
	const { topics, filter, timeout = 90_000, jobs, json, verbose } = parseArguments(process.argv.slice(2));
	const options = { backend, topics, filter, timeout, jobs, signal, onProgress: showProgress({ verbose }) };
	const report = await withWindowsNode((node) => runConformance({ ...options, runtime: [...wine, node], node }));
	if (json !== undefined) writeFileSync(json, `${JSON.stringify(report, undefined, '\t')}\n`);

	const failures = report.cases.filter(({ status }) => status === 'failed').map(titleOf);
	const unexplained = failures.filter((title) => !wineGaps.has(title));
	console.log(`\n${formatTable('topic', [...rowsByTopic(report), ['total', report.totals]])}\n`);
	for (const title of failures) console.log(`${title}\n    ${wineGaps.get(title) ?? 'NOT a known gap in Wine.'}`);
	console.log(`\n${formatSummary(report.totals)}, ${unexplained.length} of them not for a known gap in Wine`);
	return unexplained.length === 0;
});
