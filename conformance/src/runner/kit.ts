import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { SetupError } from './setup-error.ts';

/** Where this package is installed, with its cases, fixtures and harness. */
export const kitFolder = dirname(createRequire(import.meta.url).resolve('@polyspawn/conformance/package.json'));

/** The case files by name (`calls/array`): all of them, or those that `topics` name or hold. */
export function findCaseFiles(topics: readonly string[], casesFolder = join(kitFolder, 'cases')): Map<string, string> {
	const all = readdirSync(casesFolder, { recursive: true, encoding: 'utf8' })
		.map((path) => path.replaceAll('\\', '/'))
		.filter((path) => path.endsWith('.js') && !/(^|\/)_/.test(path))
		.map((path) => path.slice(0, -'.js'.length))
		.sort();

	const under = (topic: string): string[] => {
		const names = all.filter((name) => `${name}/`.startsWith(`${topic.replace(/\/$|\.js$/, '')}/`));
		if (names.length > 0) return names;
		const known = new Set(all.map((name) => name.split('/')[0]));
		throw new SetupError(`There is no topic "${topic}". The topics are: ${[...known].join(', ')}.`);
	};

	const names = topics.length === 0 ? all : topics.flatMap(under);
	return new Map(names.map((name) => [name, join(casesFolder, `${name}.js`)]));
}
