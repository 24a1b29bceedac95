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

const HIDDEN_REQUIRE = '__hiddenRequire';

/** The build of a package that holds `@polyspawn/compat`, which loads its dependencies on first use. */
export const lazyLibrary = {
	...library,
	esbuildOptions(options) {
		// In an ES module esbuild turns `require` into a shim, through which a user's bundler cannot see cross-spawn.
		const names = options.format === 'esm' ? { require: HIDDEN_REQUIRE } : { 'import.meta.url': 'undefined' };
		options.define = { ...options.define, ...names };
		// Node prints the source line of an uncaught error, which when minified would be the whole library.
		if (options.minify) options.lineLimit = 120;
	},
	plugins: [{ name: 'restore-require', renderChunk: (code) => ({ code: code.replaceAll(HIDDEN_REQUIRE, 'require') }) }],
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
