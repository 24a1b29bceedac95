#!/usr/bin/env node
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { runConformance } from '../runner/run-conformance.ts';
import { SetupError } from '../runner/setup-error.ts';
import { parseArguments, usage } from './arguments.ts';
import { formatSummary, formatTable, rowsByTopic } from './display.ts';
import { runCommand } from './lifecycle.ts';
import { showProgress, showStall } from './progress.ts';

await runCommand(async (signal) => {
	const { help, backend, json, verbose, ...options } = parseArguments(process.argv.slice(2));
	if (help) {
		console.log(usage);
		return true;
	}
	if (backend === undefined) throw new SetupError(`--backend is required.\n\n${usage}`);

	const report = await runConformance({
		...options,
		backend,
		signal,
		onProgress: showProgress({ verbose }),
		onStall: showStall(),
	});
	const claimed = Object.keys(report.capabilities).filter((name) => report.capabilities[name]);
	console.log(`\n${report.backend} on ${report.platform}. Capabilities: ${claimed.join(', ') || 'none'}.\n`);
	console.log(formatTable('topic', [...rowsByTopic(report), ['total', report.totals]]));
	console.log(`\n${formatSummary(report.totals)}`);

	if (json !== undefined) save(json, `${JSON.stringify(report, undefined, '\t')}\n`);
	return report.totals.failed === 0;
});

function save(path: string, content: string): void {
	try {
		mkdirSync(dirname(path), { recursive: true });
		writeFileSync(path, content);
	} catch (error) {
		throw new SetupError(`The report could not be written to ${path}: ${(error as Error).message}`);
	}
}
