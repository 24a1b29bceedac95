import { stripVTControlCharacters } from 'node:util';

const closingLine = /^(?:\w+: )?(?<passed>\d+) passed, (?<failed>\d+) failed(?:, \d+ skipped)?$/gm;
const uvuSummary = /^ {2}Total: +(?<total>\d+)\n {2}Passed: +(?<passed>\d+)$/gm;

/**
 * Counts a suite's tests from its output, which ends with `N passed, N failed` or with uvu's summary.
 * A suite that gives no count, runs nothing or exits with an error has failed, whatever it printed.
 */
export function tally(output, exitCode) {
	const text = stripVTControlCharacters(output).replaceAll('\r\n', '\n');
	const last = [...text.matchAll(closingLine), ...text.matchAll(uvuSummary)].sort((a, b) => a.index - b.index).at(-1);
	const passed = Number(last?.groups.passed ?? 0);
	const failed = Number(last?.groups.failed ?? (last?.groups.total ?? 0) - passed);
	return { passed, failed: exitCode === 0 && passed > 0 ? failed : Math.max(failed, 1) };
}
