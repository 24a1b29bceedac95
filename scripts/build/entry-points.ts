import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The modules of `src` that users import. */
export const entries = ['index', 'execa'];

/** Writes the entry points around dist/library.js, which holds the code of them all. `root` is the repository. */
export async function writeEntryPoints(root: string): Promise<void> {
	const { default: library } = await import(pathToFileURL(resolve('dist/library.js')).href);
	mkdirSync('dist/portable', { recursive: true });
	copyFileSync(resolve(root, 'scripts/build/library.cjs'), 'dist/library.cjs');
	for (const entry of entries) {
		const names = Object.keys(library[entry]);
		writeFileSync(`dist/${entry}.js`, forNode(entry, names));
		writeFileSync(`dist/portable/${entry}.js`, portable(entry, names));
		writeFileSync(`dist/${entry}.cjs`, forRequire(entry, names));
		writeFileSync(`dist/${entry}.d.ts`, `export * from './${entry}.cjs';\n`);
	}
}

const exportAll = (entry: string, names: string[]): string =>
	`export const {\n${names.map((name) => `  ${name},\n`).join('')}} = library.${entry};`;

const forNode = (entry: string, names: string[]): string => `\
// For Node, where a test's mock of node:child_process has to see an import of it.
import * as childProcess from 'node:child_process';
import * as modules from 'node:module';
import library from './library.js';

library.adoptImports({ 'node:child_process': childProcess, 'node:module': modules });

${exportAll(entry, names)}
`;

const portable = (entry: string, names: string[]): string => `\
// For Deno, Bun and bundlers. It imports none of Node's modules.
import library from '../library.js';

${exportAll(entry, names)}
`;

/** Plain assignments, which a test can spy on and Node can find by reading the file. */
const forRequire = (entry: string, names: string[]): string => `\
const { ${entry} } = require('./library.cjs');

Object.defineProperty(exports, '__esModule', { value: true });
${names.map((name) => `exports.${name} = ${entry}.${name};`).join('\n')}
`;
