import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { kindOf } from '../../files/entries.ts';
import { readSource } from '../../stored/source.ts';
import { messageOf } from '../../text/show.ts';
import { createRequireFrom } from './require.ts';

/** The name of a JavaScript or TypeScript file. */
export const SCRIPT = /\.[cm]?[jt]s$/i;
const ENDINGS = ['', '.ts', '.js', '/index.ts', '/index.js'];

type Compiler = typeof import('./compiler.ts').transform;

/** What a script gets in place of two modules. */
export interface StandIns {
	/** Called each time the script imports `clvr`. */
	clvr(): object;
	readonly process: object;
}

/**
 * Runs a JavaScript or TypeScript spec, and returns what it exports. The runtimes' own loaders will not do: not all
 * take TypeScript, ES modules or UTF-16, and none lets `clvr` stand for a module of ours.
 */
export async function runScriptFile(file: string, label: string, standIns: StandIns): Promise<unknown> {
	const { transform } = await import('./compiler.ts');
	const requireFrom = await createRequireFrom();
	const modules = new Map<string, { exports: unknown }>();

	const evaluate = (script: string, isEntry: boolean): unknown => {
		const module = { exports: {} };
		modules.set(script, module);
		const folder = path.dirname(script);
		const require = (id: string) => {
			if (id === 'clvr') return standIns.clvr();
			if (id === 'process' || id === 'node:process') return standIns.process;
			const local = findLocalScript(folder, id);
			if (local === undefined) return requireFrom(script, id);
			if (!modules.has(local)) evaluate(local, false);
			return modules.get(local)?.exports;
		};
		const meta = { url: String(pathToFileURL(script).href), filename: script, dirname: folder };
		const names = { __filename: script, __dirname: folder, __meta: meta };
		const scope = { module, exports: module.exports, require, process: standIns.process, ...names };
		const code = compile(transform, script, isEntry ? label : script);
		// The inner function lets an ES module declare a `__dirname` of its own, and a spec await at its top level.
		const body = `(${Object.keys(scope)}) => (${isEntry ? 'async ' : ''}function () {${code}\n})()`;
		// biome-ignore lint/security/noGlobalEval: running the spec is the point, and this keeps its line numbers.
		return globalThis.eval(`${body}\n//# sourceURL=${meta.url}`)(...Object.values(scope));
	};

	await evaluate(file, true);
	return modules.get(file)?.exports;
}

function compile(transform: Compiler, script: string, label: string): string {
	const source = readSource(script, label).replace(/^#!.*/, '');
	const transforms = /ts$/i.test(script) ? (['typescript', 'imports'] as const) : (['imports'] as const);
	try {
		const { code } = transform(source, { transforms: [...transforms], disableESTransforms: true });
		return code.replace(/(?<!['"`])\bimport\.meta(?=\.(?:url|dirname|filename)\b|\s*[,)])/g, '__meta');
	} catch (error) {
		const { line, column } = (error as { loc?: { line: number; column: number } }).loc ?? {};
		throw new SyntaxError(
			`${[label, line, column].filter(Boolean).join(':')}: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`,
		);
	}
}

/** The spec's own helpers are compiled as it is. TypeScript lets `./helper.js` stand for `./helper.ts`. */
function findLocalScript(folder: string, id: string): string | undefined {
	if (!id.startsWith('.')) return undefined;
	const base = path.resolve(folder, id);
	const candidates = [...ENDINGS.map((ending) => path.normalize(base + ending)), base.replace(/js$/, 'ts')];
	return candidates.find((candidate) => SCRIPT.test(candidate) && kindOf(candidate) === 'file');
}
