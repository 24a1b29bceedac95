import { stripAnsi } from '../text/ansi.ts';
import { abridge, capped, indent, oneLine, printable, tail } from '../text/show.ts';
import type { SpecError, SpecReport, SpecResult, StepResult } from './report.ts';

const MARKS = { passed: 'pass', failed: 'FAIL', skipped: 'skip' };

const MAX_ITEMS = 20;

/** What to print before the steps of a spec. */
export function formatHeading({ name, file = name }: Pick<SpecResult, 'name' | 'file'>): string {
	return name === file ? oneLine(name) : `${oneLine(name)} (${oneLine(file)})`;
}

/** What to print as soon as a step has ended. */
export function formatProgress(step: StepResult, verbose: boolean): string {
	const attempts = step.attempts > 1 ? `, ${step.attempts} attempts` : '';
	const line = `  ${MARKS[step.status]}  ${titleOf(step)}  (${step.skipReason ?? `${step.durationMs} ms${attempts}${step.updated ? ', updated' : ''}`})`;
	if (!verbose || step.status !== 'passed') return line;
	const outputs = Object.entries({ stdout: step.silent ? '' : step.stdout, stderr: step.stderr });
	const sections = outputs.flatMap(([name, text]) =>
		text === '' ? [] : section(name, printable(stripAnsi(text).trimEnd())),
	);
	return [line, ...sections.map((text) => indent(text, 8))].join('\n');
}

/** Every failure in full, then the totals. */
export function formatSummary({ specs, errors, warnings = [], notRun = [], totals }: SpecReport): string {
	const failures = specs.flatMap(({ name, steps, sandbox }) => [
		...steps
			.filter(({ status }) => status === 'failed')
			.map((step) => `FAIL ${oneLine(name)}: ${titleOf(step)}\n${indent(formatFailure(step), 2)}`),
		...(sandbox === undefined ? [] : [`The sandbox of ${oneLine(name)} is kept: ${oneLine(sandbox)}`]),
	]);
	const counts = [`${totals.passed} passed`, `${totals.failed} failed`];
	if (totals.skipped > 0) counts.push(`${totals.skipped} skipped`);
	if (errors.length > 0) counts.push(errors.length === 1 ? '1 error' : `${errors.length} errors`);
	if (notRun.length > 0) counts.push(`${notRun.length} ${notRun.length === 1 ? 'file' : 'files'} not run`);
	const remarks = Object.entries({ WARNING: warnings, ERROR: errors }).flatMap(([label, items]) =>
		capped(
			items.map((item) => `${label} ${formatRemark(item)}`),
			MAX_ITEMS,
		),
	);
	return [...failures, ...remarks, counts.join(', ')].join('\n\n');
}

/** What did not hold in a step, and the end of its output. */
export function formatFailure({ name, line, command, failures, stdout, stderr }: StepResult): string {
	const reasons = failures.map(({ message, diff }) => (diff === undefined ? abridge(message) : section(message, diff)));
	// The diff of a page's command is its output.
	const isShown = line !== undefined && failures.some(({ diff }) => diff !== undefined);
	const outputs = Object.entries(isShown ? {} : { stdout, stderr }).flatMap(([label, text]) =>
		text === '' ? [] : section(label, tail(stripAnsi(text))),
	);
	const heading = name === undefined ? [] : [`$ ${oneLine(command)}`];
	return printable([...heading, ...capped(reasons, MAX_ITEMS), ...outputs].join('\n'));
}

function formatRemark({ file, message }: SpecError): string {
	if (file === undefined) return printable(message);
	const [name, prefix] = [oneLine(file), `${file}:`];
	return printable(message.startsWith(prefix) ? message.replaceAll(prefix, () => `${name}:`) : `${name}: ${message}`);
}

function titleOf({ directory, index, line, name, command }: StepResult): string {
	if (line !== undefined) return `line ${line}: $ ${oneLine(command.replace(/\n.*/s, ' …'))}`;
	return `${directory === '.' ? '' : `[${oneLine(directory)}] `}${index + 1}. ${oneLine(name ?? command)}`;
}

function section(heading: string, body: string): string {
	return `${heading}:\n${indent(body, 2)}`;
}
