// This package is `polyspawn` built once more, with its backend in the place of the one that `src` chooses.
import { copyFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { writeEntryPoints } from '../../scripts/build/entry-points.ts';
import { lazyLibrary } from '../../scripts/build/library.ts';

const root = resolve('../..');

async function finish(): Promise<void> {
	await writeEntryPoints(root);
	const types = readdirSync(join(root, 'dist')).filter((name) => name.endsWith('.d.cts'));
	for (const name of types) copyFileSync(join(root, 'dist', name), join('dist', name));
}

export default defineConfig({
	...lazyLibrary,
	entry: { library: join(root, 'src/library.ts') },
	format: 'esm',
	dts: false,
	esbuildPlugins: [
		{
			name: 'native-backend',
			setup: (build) =>
				build.onResolve({ filter: /^\.\/backend\.ts$/ }, ({ importer }) =>
					importer === join(root, 'src', 'index.ts') ? { path: resolve('src/backend.ts') } : undefined,
				),
		},
	],
	onSuccess: finish,
});
