import type { Options } from 'tsup';

/** What every published package is built with: ESM, CommonJS and the types of both. */
export const library: Options = {
	entry: ['src/index.ts'],
	format: ['esm', 'cjs'],
	target: 'es2022',
	dts: true,
	clean: true,
	splitting: false,
	// Deno needs the prefix.
	removeNodeProtocol: false,
};
