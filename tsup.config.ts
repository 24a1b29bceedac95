import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import { lazyLibrary, writeFallbacks } from './scripts/build/library.ts';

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
	...lazyLibrary,
	entry: ['src/index.ts', 'src/execa.ts'],
	minify: true,
	esbuildPlugins: [shareIndex],
	onSuccess: writeFallbacks('index', 'execa'),
});
