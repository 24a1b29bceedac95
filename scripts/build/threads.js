// Turns the code that runs in a thread into text, which the library then holds as a string.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../shell.js';

const folder = join(root, 'packages/compat/src/supervisor');
const target = join(folder, 'program.generated.ts');

const { outputFiles } = buildSync({
	entryPoints: [join(folder, 'program/main.ts')],
	bundle: true,
	write: false,
	platform: 'node',
	format: 'cjs',
	target: 'es2022',
	minifyWhitespace: true,
	lineLimit: 120,
});

const source = `// Written by scripts/build/threads.js from the folder program/.
export const PROGRAM: string = ${JSON.stringify(`(() => {${outputFiles[0].text}})();`)};
`;
if (!existsSync(target) || readFileSync(target, 'utf8') !== source) writeFileSync(target, source);
