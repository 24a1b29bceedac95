import { maskUrlPasswords } from '../system/shapes.ts';
import { escapeControls } from './controls.ts';

/** Masks secrets in a text. */
export type Redactor = (text: string) => string;

/** What stands for a secret. */
export const MASK = '***';

/** The marks that this library leaves where it has cut a text, perhaps in the middle of a secret. */
const CUT = /…|\n\[\.\.\. cut short \.\.\.\]\n/g;
/** Fewer characters than this beside a cut say nothing, and would often match by chance. */
const SHORTEST_FRAGMENT = 4;

type Range = [start: number, end: number];

/** A redactor for these values, and for the password of any URL. */
export function createRedactor(secrets: readonly string[] | undefined): Redactor {
	const forms = [...new Set(secrets?.flatMap(formsOf))].filter((form) => form.trim() !== '');
	if (forms.length === 0) return maskUrlPasswords;
	return (text) => {
		const cuts = Array.from(text.matchAll(CUT), ({ 0: mark, index }): Range => [index, index + mark.length]);
		const ranges = forms.flatMap((form) => [
			...findWhole(text, form),
			...cuts.flatMap((cut) => findBeside(text, form, cut)),
		]);
		return maskUrlPasswords(maskRanges(text, ranges));
	};
}

/** The ways a secret may be spelled by the time it is shown: escaped, quoted, in a URL, or one line at a time. */
function formsOf(secret: string): string[] {
	const wellFormed = secret.replace(/[\ud800-\udfff]/gu, '\ufffd');
	return [
		secret,
		wellFormed,
		escapeControls(secret),
		JSON.stringify(secret).slice(1, -1),
		encodeURIComponent(wellFormed),
		secret.replaceAll("'", "'\\''"),
		secret.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'),
		...secret.split(/\r?\n/),
	];
}

function findWhole(text: string, form: string): Range[] {
	const ranges: Range[] = [];
	for (let at = text.indexOf(form); at !== -1; at = text.indexOf(form, at + 1)) ranges.push([at, at + form.length]);
	return ranges;
}

/** The start of `form` just before a cut, and its end just after. */
function findBeside(text: string, form: string, [start, end]: Range): Range[] {
	const ranges: Range[] = [];
	const [before, after] = [text[start - 1], text[end]];
	for (let length = SHORTEST_FRAGMENT; length < form.length; length++) {
		// One character rules out most lengths, which matters for a secret as long as a key.
		if (form[length - 1] === before && text.endsWith(form.slice(0, length), start))
			ranges.push([start - length, start]);
		if (form.at(-length) === after && text.startsWith(form.slice(-length), end)) ranges.push([end, end + length]);
	}
	return ranges;
}

/** Ranges that overlap get one mask, so that no secret leaves a part of another showing. */
function maskRanges(text: string, ranges: Range[]): string {
	let masked = '';
	let position = 0;
	for (const [start, end] of ranges.sort(([first], [second]) => first - second)) {
		if (start >= position) masked += text.slice(position, start) + MASK;
		position = Math.max(position, end);
	}
	return masked + text.slice(position);
}
