import { isRegExp, show } from '../text/show.ts';

/** What changes from run to run, by name: each match of a text or a pattern becomes `[NAME]`. */
export type Placeholders = Readonly<Record<string, string | RegExp>>;

/** A function that puts the placeholders into a text, in their order. */
export function createReplacer(placeholders: Placeholders): (text: string) => string {
	if (Object.prototype.toString.call(placeholders) !== '[object Object]') {
		throw new TypeError(`The placeholders must be an object, by name, not ${show(placeholders)}.`);
	}
	const searches = Object.entries(placeholders).map(([name, value]) => [toSearch(name, value), `[${name}]`] as const);
	return (text) => searches.reduce((each, [search, mark]) => each.replaceAll(search, (found) => found && mark), text);
}

function toSearch(name: string, value: unknown): string | RegExp {
	if (isRegExp(value)) return new RegExp(value.source, `${value.flags.replace(/[gy]/g, '')}g`);
	if (typeof value === 'string' && value !== '') return value;
	throw new TypeError(`The placeholder ${name} takes a RegExp or a string that is not empty, not ${show(value)}.`);
}
