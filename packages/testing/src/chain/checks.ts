import { kindOf, readText } from '../files/entries.ts';
import { warn } from '../host/print.ts';
import { isDate, show } from '../text/show.ts';
import { asPatternLiteral } from '../text/slashes.ts';
import { Mismatch } from './failure.ts';
import { type ContentRule, checkNested, describeRule, isJsonRule, matches, parseJson } from './rules.ts';

/** Throws unless `text` meets the rule or, when `wanted` is false, does not. */
export function checkText(subject: string, text: unknown, rule: ContentRule, wanted: boolean): void {
	if (isJsonRule(rule) && typeof text === 'string') {
		checkNested(rule);
		if (isDate(rule)) throw new TypeError('A rule for text cannot be a Date. Use text or a function.');
		// Otherwise a negated rule would pass on any output that is broken.
		if (parseJson(text) === undefined) throw new Mismatch(`Expected ${subject} to be JSON`, rule, text);
	}
	if (matches(text, rule) !== wanted) {
		const message = `Expected ${subject} ${wanted ? 'to' : 'not to'} ${describeRule(rule)}`;
		throw new Mismatch(message, rule, text, wanted ? 'missing' : 'present');
	}
	const pattern = wanted ? undefined : asPatternLiteral(rule);
	if (pattern && matches(text, pattern)) {
		warn(`${subject} lacks the text ${show(rule)}, but matches ${pattern}. For a pattern, leave out the quotes.`);
	}
}

/** Without a rule, checks that the path exists or does not. With one, the file has to exist either way. */
export function checkFile(file: string, rule: ContentRule | undefined, wanted: boolean): void {
	const kind = kindOf(file);
	if (rule !== undefined) {
		if (kind !== 'file') throw new Mismatch(`Expected ${file} to be a file`, 'file', kind);
		checkText(file, readText(file), rule, wanted);
	} else if (wanted && (kind === 'missing' || kind === 'broken link')) {
		throw new Mismatch(`Expected ${file} to exist`, 'file or folder', kind);
	} else if (!wanted && kind !== 'missing') {
		throw new Mismatch(`Expected ${file} not to exist`, 'missing', kind);
	}
}
