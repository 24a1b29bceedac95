import { oneLine } from '../text/show.ts';
import type { Document } from './json.ts';
import { type KeyPath, type Problem, type Schema, validate } from './validate.ts';
import { objectToVersion } from './version.ts';

const MAX_PROBLEMS = 10;

/** Returns a document's value, or throws with what is wrong with it. */
export function accept<Value>(document: Document, schema: Schema): Value {
	// First, since the keys that a later version adds would only be confusing complaints.
	const version = (document.value as { version?: unknown } | null | undefined)?.version;
	const message = typeof version === 'number' && objectToVersion(version);
	if (message) refuse(document, [{ path: ['version'], message }]);
	refuse(document, [...validate(document.value, schema)]);
	return document.value as Value;
}

/** Throws if there is any problem. */
export function refuse(document: Document, problems: readonly Problem[]): void {
	if (problems.length > 0) throw new Error(describe(document, problems).join('\n'));
}

/** A line for each of the first problems, which says where it is. */
export function describe({ locate }: Document, problems: readonly Problem[]): string[] {
	const lines = problems
		.slice(0, MAX_PROBLEMS)
		.map(({ path, message }) => [locate(path), oneLine(formatPath(path)), message].filter(Boolean).join(': '));
	return problems.length > MAX_PROBLEMS ? [...lines, `… ${problems.length - MAX_PROBLEMS} more`] : lines;
}

function formatPath(path: KeyPath): string {
	return path
		.map((key) => (/^[a-z_$]\w*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`))
		.join('')
		.replace(/^\./, '');
}
