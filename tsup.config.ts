import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import { library, writeFallbacks } from './scripts/build/library.ts';

/** `polyspawn/execa` imports the main file instead of holding a second copy of it. */
const shareIndex: Plugin = {
	name: 'share-index',
	setup(build) {
		const path = build.initialOptions.format === 'esm' ? './index.js' : './index.cjs';
		build.onResolve({ filter: /^\.\/index\.ts$/ }, ({ importer }) =>
			/src[\\/]execa\.ts$/.test(importer) ? { path, external: true } : undefined,
		);
	},
};

export default defineConfig({
	...library,
	entry: ['src/index.ts', 'src/execa.ts'],
	minify: true,
	esbuildPlugins: [shareIndex],
	esbuildOptions(options) {
		// Node prints the source line of an uncaught error, which would otherwise be the whole library.
		options.lineLimit = 120;
	},
	onSuccess: writeFallbacks('index', 'execa'),
});
