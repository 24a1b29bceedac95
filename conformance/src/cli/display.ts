import { type CaseResult, countResults, type Report, type Totals, titleOf } from '../runner/report.ts';

/** A row of a table of counts. Without totals, it reads "not run". */
type Row = readonly [label: string, totals: Totals | undefined];

/** Lays out counts in aligned columns. */
export function formatTable(heading: string, rows: readonly Row[]): string {
	const columns = ['passed', 'failed', 'unsupported', 'not run'];
	const labelWidth = Math.max(heading.length, ...rows.map(([label]) => label.length));
	const line = (label: string, cells: readonly (string | number)[]): string =>
		[label.padEnd(labelWidth), ...cells.map((cell, index) => String(cell).padStart(columns[index]?.length ?? 0))].join(
			'  ',
		);

	return [
		line(heading, columns),
		...rows.map(([label, totals]) =>
			line(label, totals ? [totals.passed, totals.failed, totals.unsupported, totals.notRun] : ['not run']),
		),
	].join('\n');
}

/** One row for each top-level folder of cases. */
export function rowsByTopic({ cases }: Report): Row[] {
	const topicOf = ({ file }: CaseResult): string => file.split('/')[0] as string;
	const topics = [...new Set(cases.map(topicOf))];
	return topics.map((topic) => [topic, countResults(cases.filter((result) => topicOf(result) === topic))]);
}

/** One line for a case, followed by the reason when it failed. */
export function formatResult(result: CaseResult, prefix = ''): string {
	const { status, reason = '', durationMs } = result;
	const title = `${prefix}${titleOf(result)}`;
	if (status === 'failed') return `FAILED ${title}\n${reason.replace(/^/gm, '    ')}\n`;
	return `${status} ${title} (${status === 'passed' ? `${durationMs} ms` : reason})`;
}

/** The closing line. */
export function formatSummary({ passed, failed }: Totals): string {
	return `${passed} passed, ${failed} failed`;
}
