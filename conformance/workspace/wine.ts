// Runs the suite on the Windows build of Node, under Wine: `tsx wine.ts [topic...] [options]`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArguments } from '../src/cli/arguments.ts';
import { formatSummary, formatTable, rowsByTopic } from '../src/cli/display.ts';
import { runCommand } from '../src/cli/lifecycle.ts';
import { showProgress } from '../src/cli/progress.ts';
import { type Report, runConformance } from '../src/index.ts';
import { countResults, titleOf } from '../src/runner/report.ts';
import { wineGaps } from './wine-gaps.ts';
import { wine, withWindowsNode } from './wine-prefix.ts';

const backend = fileURLToPath(new URL('../../packages/node/src/backend.ts', import.meta.url));

const unexplainedIn = ({ cases }: Report): string[] =>
	cases.flatMap((result) => (result.status === 'failed' && !wineGaps.has(titleOf(result)) ? titleOf(result) : []));

const exactly = (titles: readonly string[]): RegExp =>
	new RegExp(`^(${titles.map((title) => title.replace(/[^\w ]/g, '\\$&')).join('|')})$`);

function merge(first: Report, second: Report): Report {
	const again = new Map(second.cases.map((result) => [titleOf(result), result]));
	const cases = first.cases.map((result) => again.get(titleOf(result)) ?? result);
	return { ...first, cases, totals: countResults(cases) };
}

await runCommand(async (signal) => {
	// Every process takes several times as long to start as on Linux.
	const { topics, filter, timeout = 90_000, jobs, json, verbose } = parseArguments(process.argv.slice(2));
	const options = { backend, topics, filter, timeout, jobs, signal, onProgress: showProgress({ verbose }) };
	const report = await withWindowsNode(async (node, server) => {
		const run = (only = filter) => runConformance({ ...options, filter: only, runtime: [...wine, node], node });
		let whole = await run();
		// A crash of the server fails the cases that were running, so after one the failures get another try.
		for (let seen = 0; server.crashes > seen && unexplainedIn(whole).length > 0; ) {
			seen = server.crashes;
			console.log(`Wine's server has crashed ${seen} times. Running ${unexplainedIn(whole).length} cases again.`);
			whole = merge(whole, await run(exactly(unexplainedIn(whole))));
		}
		return whole;
	});
	if (json !== undefined) writeFileSync(json, `${JSON.stringify(report, undefined, '\t')}\n`);

	const failures = report.cases.filter(({ status }) => status === 'failed').map(titleOf);
	const unexplained = unexplainedIn(report);
	console.log(`\n${formatTable('topic', [...rowsByTopic(report), ['total', report.totals]])}\n`);
	for (const title of failures) console.log(`${title}\n    ${wineGaps.get(title) ?? 'NOT a known gap in Wine.'}`);
	console.log(`\n${formatSummary(report.totals)}, ${unexplained.length} of them not for a known gap in Wine`);
	return unexplained.length === 0;
});
