import { invalid, isBytes } from '../core.ts';
import { isInput } from '../io/sources.ts';
import { fillPlaceholders, MARK, placeholderFor } from '../parsing/placeholders.ts';
import type { Value } from '../parsing/tree.ts';
import { host } from '../system/host.ts';
import { normalizeScript, quoteIfNeeded } from '../system/text.ts';

const RAW = Symbol.for('polyspawn.raw');

/** A script whose values stand apart from its text. */
export interface Template {
	readonly source: string;
	readonly values: readonly Value[];
}

/** Whether a call was made with a template. */
export const isTemplate = (value: unknown): value is TemplateStringsArray => Array.isArray(value) && 'raw' in value;

/** A script that has no values. */
export const fromText = (text: string): Template => ({
	source: normalizeScript(checkText(text, 'A script')),
	values: [],
});

/** Reads a template as it was typed, so that a backslash is the shell's, except where JavaScript needed it. */
export function fromTemplate(strings: TemplateStringsArray, given: readonly unknown[]): Template {
	const values: Value[] = [];
	let source = '';
	for (const [index, typed] of strings.raw.entries()) {
		source += checkText(typed, 'A script').replace(/\\(`|\$\{)|\\\\/g, (pair, escaped) => escaped ?? pair);
		if (index >= given.length) break;
		const value = given[index];
		const raw = (value as { [RAW]?: unknown } | undefined)?.[RAW];
		source += typeof raw === 'string' ? fromText(raw).source : placeholderFor(values.push(toValue(value)) - 1);
	}
	return { source, values };
}

function checkText(text: string, subject: string): string {
	if (text.includes(MARK)) throw new TypeError(`${subject} must not contain null bytes ("\\0").`);
	return text;
}

function toValue(value: unknown): Value {
	if (Array.isArray(value)) return { type: 'words', texts: Array.from(value, toText) };
	const isStream = typeof value === 'object' && value !== null && !('then' in value) && isInput(value);
	return isStream ? { type: 'input', source: value } : { type: 'word', text: toText(value) };
}

function toText(value: unknown): string {
	if (typeof value === 'string') return checkText(value, 'A value in a template');
	if (typeof value === 'number') return String(value);
	const fields = typeof value === 'object' && value !== null ? value : {};
	if ('then' in fields)
		throw new TypeError('A value in a template must not be a promise or a running subprocess: `await` it first.');
	if (!('stdout' in fields || 'isMaxBuffer' in fields)) {
		throw invalid(
			'A value in a template',
			'a string, a number, a result, an array of those, or after `<` bytes or a stream',
			value,
		);
	}
	const { stdout } = fields as { stdout?: unknown };
	if (typeof stdout === 'string' || isBytes(stdout))
		return toText(isBytes(stdout) ? host.decode(stdout, 'utf8') : stdout);
	throw invalid('The `stdout` of a result in a template', 'captured as a string or bytes', stdout);
}

/** Text from a script with its values written in, for people to read. */
export const display = (text: string, values: readonly Value[]): string =>
	fillPlaceholders(text, (index) => {
		const value = values[index];
		// A file that `.` reads may have null bytes of its own.
		if (!value) return '';
		if (value.type === 'input') return isBytes(value.source) ? '[bytes]' : '[stream]';
		return (value.type === 'word' ? [value.text] : value.texts).map(quoteIfNeeded).join(' ');
	});
