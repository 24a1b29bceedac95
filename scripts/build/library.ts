import { writeFile } from 'node:fs/promises';
import type { Options } from 'tsup';

/** What every published package is built with: ESM, CommonJS and the types of both. */
export const library = {
	entry: ['src/index.ts'],
	format: ['esm', 'cjs'],
	target: 'es2022',
	dts: true,
	clean: true,
	splitting: false,
	// Deno needs the prefix.
	removeNodeProtocol: false,
} satisfies Options;

/**
 * Before 20.16, Node gives an ES module no way to load a built-in lazily. `exports` sends those versions to the files
 * written here, which stand on the CommonJS build, so that no other runtime pays for importing `node:module`.
 */
export function writeFallbacks(...entries: string[]): () => Promise<void> {
	return async () => {
		for (const entry of entries) await writeFile(`dist/${entry}.fallback.js`, `export * from './${entry}.cjs';\n`);
	};
}
