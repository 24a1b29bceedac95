import { stripAnsi } from '../text/ansi.ts';
import type { SpecError, SpecReport, SpecResult, StepResult } from './report.ts';
import { formatFailure } from './text.ts';

type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };
const NOT_XML = /[^\t\n\r\u0020-\u007E\u00A0-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** A report as JUnit XML, which CI services read: one suite for each spec, one case for each step in each folder. */
export function formatJunit({ specs, errors, totals }: SpecReport): string {
	const tests = totals.passed + totals.failed + totals.skipped + errors.length;
	const attributes = { tests, failures: totals.failed, errors: errors.length, skipped: totals.skipped };
	const suites = [...specs.map(specSuite), ...errors.map(errorSuite)];
	return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', attributes, suites)}\n`;
}

function specSuite({ name, file, steps }: SpecResult): string {
	const count = (status: string) => steps.filter((step) => step.status === status).length;
	const time = steps.reduce((sum, step) => sum + step.durationMs, 0) / 1000;
	const counts = { tests: steps.length, failures: count('failed'), errors: 0, skipped: count('skipped') };
	const cases = steps.map((step) => stepCase(name, step));
	return element('testsuite', { name, file, ...counts, time }, cases);
}

function stepCase(specName: string, step: StepResult): string {
	const { directory, index, name, command, status, failures, stdout, stderr } = step;
	const children = [
		status === 'failed' && element('failure', { message: failures[0]?.message }, formatFailure(step)),
		status === 'skipped' && element('skipped', { message: step.skipReason }, ''),
		stdout !== '' && element('system-out', {}, stdout),
		stderr !== '' && element('system-err', {}, stderr),
	].filter((child) => child !== false);
	const classname = directory === '.' ? specName : `${specName} [${directory}]`;
	const attributes = { name: `${index + 1}. ${name ?? command}`, classname, time: step.durationMs / 1000 };
	return element('testcase', attributes, children);
}

function errorSuite({ file, message }: SpecError): string {
	const name = file ?? 'polyspawn-test';
	const only = element('testcase', { name: 'load', classname: name }, [element('error', { message }, message)]);
	return element('testsuite', { name, tests: 1, failures: 0, errors: 1, skipped: 0 }, [only]);
}

/** `content` is either text or elements. */
function element(tag: string, attributes: Attributes, content: string | readonly string[]): string {
	const pairs = Object.entries(attributes).flatMap(([name, value]) =>
		value === undefined ? [] : ` ${name}="${toXml(String(value)).replaceAll('\n', '&#10;')}"`,
	);
	const body = typeof content === 'string' ? toXml(content) : ['', ...content, ''].join('\n');
	return `<${tag}${pairs.join('')}${content.length === 0 ? '/>' : `>${body}</${tag}>`}`;
}

function toXml(text: string): string {
	return stripAnsi(text)
		.replace(NOT_XML, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
		.replace(/[&<>"\r]/g, (character) => ENTITIES[character] as string);
}
