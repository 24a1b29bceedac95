// Prints the capabilities of this repository's adapters as a Markdown table, once real runs have borne them out.
import { formatResult } from '../src/cli/display.ts';
import { runCommand } from '../src/cli/lifecycle.ts';
import { adapterNames, runAdapters } from './adapters.ts';

await runCommand(async (signal) => {
	const runs = await runAdapters(adapterNames, () => ({ topics: ['capabilities'], signal }));
	const problems = runs.flatMap(({ name, report, error }) => {
		const failures = report?.cases.filter(({ status }) => status === 'failed') ?? [];
		return error ? [`[${name}] ${error}`] : failures.map((result) => formatResult(result, `[${name}] `));
	});
	if (problems.length > 0) {
		console.error(problems.join('\n'));
		return false;
	}

	const capabilities = new Set(runs.flatMap(({ report }) => Object.keys(report?.capabilities ?? {})));
	const answers = (capability: string): string[] =>
		runs.map(({ report }) => (report === undefined ? 'not run' : report.capabilities[capability] ? 'yes' : 'no'));
	const heading = ['Capability', ...adapterNames];
	const rows = [
		heading,
		heading.map(() => '---'),
		...[...capabilities].map((name) => [`\`${name}\``, ...answers(name)]),
	];
	console.log(rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'));
	return true;
});
