import type { Host } from '../backend/host.ts';
import { toPath } from '../system/paths.ts';
import { type Fields, invalid, isObject, isPlainObject, isUrl } from '../system/shapes.ts';
import type { Word } from './call.ts';
import { PER_DESCRIPTOR_OPTIONS } from './per-descriptor.ts';
import { rawPart } from './raw.ts';
import { isTemplate, parseTemplate } from './template.ts';

/** Whether a first argument is an options object to bind, rather than a command. */
export const isOptions = (value: unknown): value is Fields => isPlainObject(value) && !isUrl(value);

/** The words and the options of a call written as a template, or as `(file, args?, options?)`. */
export function parseParameters(parameters: readonly unknown[], host: Host): [Word[], Fields] {
	const [file, second, third] = parameters;
	if (isTemplate(file)) return [parseTemplate(file, parameters.slice(1), host), {}];

	const [args = [], options] = isPlainObject(second) && third === undefined ? [[], second] : [second, third];
	const program = { text: toPath(file, 'The first argument', host.platform), isLiteral: true };
	if (!Array.isArray(args)) throw invalid('The second argument', 'an array of arguments or an options object', args);
	if (options !== undefined && !isPlainObject(options))
		throw invalid('The last argument', 'an options object', options);
	return [[{ parts: [program] }, ...Array.from(args, toWord)], options ?? {}];
}

function toWord(argument: unknown, index: number): Word {
	const part = rawPart(argument);
	if (part) return { parts: [part] };
	if (isObject(argument)) throw invalid(`Argument ${index + 1} of the command`, 'a string', argument);
	return { parts: [{ text: String(argument), isLiteral: false }] };
}

/** `given` over `bound`. Objects of `env` and of per-descriptor values are merged, and secrets add up. */
export function mergeOptions(bound: Fields, given: Fields): Fields {
	// No prototype, so that a polluted `Object.prototype` cannot set `shell` or `cwd`.
	const merged = Object.assign(Object.create(null), bound, given);
	for (const name of Object.keys(given)) {
		const isDeep = name === 'env' || PER_DESCRIPTOR_OPTIONS.includes(name);
		if (isDeep && isObject(bound[name]) && isObject(given[name])) merged[name] = { ...bound[name], ...given[name] };
	}
	if (Array.isArray(bound.redact) && (given.redact === undefined || Array.isArray(given.redact))) {
		merged.redact = [...bound.redact, ...(given.redact ?? [])];
	}
	return merged;
}

/** The `redact` of any options among a call's parameters, for when the call is too wrong to be read. */
export const listedSecrets = (parameters: readonly unknown[]): unknown[] =>
	parameters.flatMap((each) => (isObject(each) && Object.hasOwn(each, 'redact') ? each.redact : []));
