import { kindOf, readText } from '../../files/entries.ts';
import type { StepFailure } from '../../reports/report.ts';
import { diff, diffPart } from '../../text/diff.ts';
import { show } from '../../text/show.ts';
import type { FileExpectation, TextExpectation } from '../format.ts';
import type { Substitute } from '../substitute.ts';

/** A line this short needs no diff. */
const GLANCE_CHARACTERS = 60;

/** Every rule that the text does not meet. */
export function* checkText(
	subject: string,
	text: string,
	rules: TextExpectation,
	fill: Substitute,
): Generator<StepFailure> {
	if (rules.shouldBeExactly !== undefined) {
		const expected = fill(rules.shouldBeExactly);
		if (text !== expected) yield { message: `${subject} is not exactly as expected`, diff: diff(expected, text) };
	}
	if (rules.isEmpty === true && text !== '') yield { message: `${subject} should be empty, but is ${show(text)}` };
	if (rules.isEmpty === false && text === '') yield { message: `${subject} should not be empty` };

	for (const part of toList(rules.shouldContain).map((item) => fill(item))) {
		if (text.includes(part)) continue;
		const difference = text.trim().includes('\n') || text.length > GLANCE_CHARACTERS ? diffPart(part, text) : undefined;
		yield {
			message: `${subject} should contain ${show(part)}, but is ${show(text)}`,
			...(difference && { diff: difference }),
		};
	}
	for (const part of toList(rules.shouldNotContain).map((item) => fill(item))) {
		if (text.includes(part)) yield found(`${subject} should not contain ${show(part)}`, text, text.indexOf(part));
	}
	for (const pattern of toList(rules.shouldContainMatch).map((item) => toPattern(item, fill))) {
		if (text.search(pattern) === -1) yield { message: `${subject} should match ${pattern}, but is ${show(text)}` };
	}
	for (const pattern of toList(rules.shouldNotContainMatch).map((item) => toPattern(item, fill))) {
		if (text.search(pattern) !== -1) yield found(`${subject} should not match ${pattern}`, text, text.search(pattern));
	}
}

/** Every rule that a path does not meet. */
export function* checkFile(
	name: string,
	file: string,
	expectation: FileExpectation,
	fill: Substitute,
): Generator<StepFailure> {
	const { shouldExist = true, ...rules } = expectation;
	const kind = kindOf(file);
	if (!shouldExist) {
		if (kind !== 'missing') yield { message: `${name} should not exist, but is a ${kind}` };
	} else if (kind === 'missing' || kind === 'broken link') {
		yield { message: `${name} should exist, but is ${kind === 'missing' ? kind : `a ${kind}`}` };
	} else if (Object.keys(rules).length > 0) {
		if (kind !== 'file') yield { message: `${name} should be a file, but is a ${kind}` };
		else yield* checkText(name, readText(file), rules, fill);
	}
}

function found(complaint: string, text: string, offset: number): StepFailure {
	const line = text.slice(0, offset).split('\n').length;
	return { message: `${complaint}, but line ${line} is ${show(text.split('\n')[line - 1])}` };
}

function toList<Item>(value: Item | readonly Item[] | undefined): readonly Item[] {
	return [value ?? []].flat() as Item[];
}

function toPattern(pattern: string | RegExp, fill: Substitute): RegExp {
	if (typeof pattern !== 'string') return pattern;
	const literally = (value: string) => value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
	return new RegExp(fill(pattern, literally), 'm');
}
