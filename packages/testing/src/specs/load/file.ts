import { pathToFileURL } from 'node:url';
import { messageOf } from '../../text/show.ts';
import { type Document, readJson } from './json.ts';
import { runScriptFile, SCRIPT } from './script.ts';

/**
 * Hands each spec of a file to `run`, one at a time. A script either exports its specs, or passes them to the function
 * that it imports from `clvr`, whose promise then settles once that spec has run.
 */
export async function loadSpecs(file: string, label: string, run: (document: Document) => Promise<unknown>) {
	if (!SCRIPT.test(file)) return void (await run(readJson(file, label)));

	const runs: Promise<unknown>[] = [];
	const clvr = (value: unknown) => {
		runs.push(Promise.allSettled(runs).then(() => run({ value, locate: () => label })));
		return runs.at(-1)?.then((results) => [{ ...(value as object), results }]);
	};
	Object.assign(clvr, { default: clvr, __esModule: true });

	try {
		const exported = (await runScriptFile(file, label, clvr)) as { default?: unknown } | undefined;
		const specs = await (exported?.default ?? (Object.hasOwn(exported ?? {}, 'validations') ? exported : undefined));
		if (runs.length === 0) for (const spec of [specs ?? []].flat()) clvr(spec);
	} catch (error) {
		throw new Error(locate(error, file, label), { cause: error });
	} finally {
		// What a script does once one spec has run may be to start another.
		for (let seen = 0; seen < runs.length; await new Promise((resume) => setTimeout(resume, 0))) {
			seen = runs.length;
			await Promise.allSettled(runs);
		}
	}
	if (runs.length === 0) throw new Error(`${label}: it has no spec. Export one by default, or pass one to clvr().`);
	await Promise.all(runs);
}

function locate(error: unknown, file: string, label: string): string {
	const message = messageOf(error);
	if (message.startsWith(`${label}:`)) return message;
	const [, after = ''] = String((error as Error | undefined)?.stack).split(String(pathToFileURL(file).href));
	return `${label}${/^(?:, <anonymous>)?(:\d+)/.exec(after)?.[1] ?? ''}: ${message}`;
}
