// Turns the code that runs in a thread into text, which the library then holds as a string.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../shell.js';

writeProgram('packages/compat/src/supervisor', 'program/main.ts', []);
writeProgram('packages/bare/src/supervisor', 'program.ts', ['bare-*']);

function writeProgram(folder, entry, external) {
	const { outputFiles } = buildSync({
		entryPoints: [join(root, folder, entry)],
		bundle: true,
		write: false,
		platform: 'node',
		format: 'cjs',
		target: 'es2022',
		external,
		minifyWhitespace: true,
		lineLimit: 120,
	});

	const target = join(root, folder, 'program.generated.ts');
	const source = `// Written by scripts/build/threads.js from ${entry}.
export const PROGRAM: string = ${JSON.stringify(`(() => {${outputFiles[0].text}})();`)};
`;
	if (!existsSync(target) || readFileSync(target, 'utf8') !== source) writeFileSync(target, source);
}
