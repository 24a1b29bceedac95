import type { Host } from '../backend/host.ts';
import { hasMethod, invalid, isBytes, isObject } from '../system/shapes.ts';
import type { Part, Word } from './call.ts';
import { rawPart } from './raw.ts';

/** Whether a call was made with a template. */
export const isTemplate = (value: unknown): value is TemplateStringsArray => Array.isArray(value) && 'raw' in value;

// Only typed white space separates words, and `\n` does not, so this reads the raw text.
const TOKEN = /([ \t\r\n]+)|\\(u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[\s\S])|[^\\ \t\r\n]+|\\/g;
const ESCAPES: Readonly<Record<string, string>> = { 0: '\0', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The words of a template. A value stays whole, and joins the text that touches it; an array gives a word per item. */
export function parseTemplate(strings: TemplateStringsArray, values: readonly unknown[], host: Host): Word[] {
	const words: Word[] = [];
	let gap: string | undefined = '';
	const add = (part: Part): void => {
		if (gap === undefined) words.at(-1)?.parts.push(part);
		else words.push({ parts: [part], gap });
		gap = undefined;
	};

	for (const [index, source] of strings.raw.entries()) {
		if (strings[index] === undefined) throw new TypeError(`The template has an invalid backslash sequence: ${source}`);
		for (const [token, space, escaped] of source.matchAll(TOKEN)) {
			const text = escaped === undefined ? token : cook(escaped);
			if (space) gap = (gap ?? '') + space;
			else if (text !== '') add({ text, isLiteral: true });
		}
		if (index >= values.length) break;
		const value = values[index];
		for (const [position, item] of (Array.isArray(value) ? value : [value]).entries()) {
			if (position > 0) gap = ' ';
			add(rawPart(item) ?? { text: interpolate(item, host), isLiteral: false });
		}
	}
	if (words.length === 0) throw new TypeError('The template must not be empty: it starts with the program to run.');
	return words;
}

function cook(escaped: string): string {
	if (/^[\r\n\u2028\u2029]/.test(escaped)) return '';
	if (escaped.length > 1) return String.fromCodePoint(Number.parseInt(escaped.replace(/[ux{}]/g, ''), 16));
	return ESCAPES[escaped] ?? escaped;
}

function interpolate(value: unknown, host: Host): string {
	if (typeof value === 'string') return value;
	if (typeof value === 'number') return String(value);
	if (hasMethod(value, 'then')) {
		throw new TypeError('A value in a template must not be a promise or a running subprocess: `await` it first.');
	}
	if (!isObject(value) || !('stdout' in value || 'isMaxBuffer' in value)) {
		throw invalid('A value in a template', 'a string, a number, a result, or an array of those', value);
	}
	if (typeof value.stdout === 'string') return value.stdout;
	if (isBytes(value.stdout)) return host.decode(value.stdout, 'utf8');
	throw invalid('The `stdout` of a result in a template', 'captured as a string or bytes', value.stdout);
}
