import { stripAnsi } from '../text/ansi.ts';
import { indent, tail } from '../text/show.ts';
import type { SpecReport, StepResult } from './report.ts';

const MARKS = { passed: 'pass', failed: 'FAIL', skipped: 'skip' };

/** What to print as soon as a step has ended. */
export function formatProgress(step: StepResult, verbose: boolean): string {
	const attempts = step.attempts > 1 ? `, ${step.attempts} attempts` : '';
	const line = `  ${MARKS[step.status]}  ${titleOf(step)}  (${step.skipReason ?? `${step.durationMs} ms${attempts}`})`;
	if (!verbose || step.status !== 'passed') return line;
	const outputs = Object.entries({ stdout: step.silent ? '' : step.stdout, stderr: step.stderr });
	const sections = outputs.flatMap(([name, text]) => (text === '' ? [] : section(name, text.trimEnd())));
	return [line, ...sections.map((text) => indent(text, 8))].join('\n');
}

/** Every failure in full, then the totals. */
export function formatSummary({ specs, errors, totals }: SpecReport): string {
	const failures = specs.flatMap(({ name, steps }) =>
		steps
			.filter(({ status }) => status === 'failed')
			.map((step) => `FAIL ${name}: ${titleOf(step)}\n${indent(formatFailure(step), 2)}`),
	);
	const counts = [`${totals.passed} passed`, `${totals.failed} failed`];
	if (totals.skipped > 0) counts.push(`${totals.skipped} skipped`);
	if (errors.length > 0) counts.push(errors.length === 1 ? '1 error' : `${errors.length} errors`);
	return [...failures, ...errors.map(({ message }) => `ERROR ${message}`), counts.join(', ')].join('\n\n');
}

/** What did not hold in a step, and the end of its output. */
export function formatFailure({ name, command, failures, stdout, stderr }: StepResult): string {
	const reasons = failures.map(({ message, diff }) => (diff === undefined ? message : section(message, diff)));
	const outputs = Object.entries({ stdout, stderr }).flatMap(([label, text]) =>
		text === '' ? [] : section(label, tail(stripAnsi(text))),
	);
	return [...(name === undefined ? [] : [`$ ${command}`]), ...reasons, ...outputs].join('\n');
}

function titleOf({ directory, index, name, command }: StepResult): string {
	return `${directory === '.' ? '' : `[${directory}] `}${index + 1}. ${name ?? command}`;
}

function section(heading: string, body: string): string {
	return `${heading}:\n${indent(body, 2)}`;
}
