import { rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { entries, writeEntryPoints } from './scripts/build/entry-points.ts';
import { declarations, lazyLibrary } from './scripts/build/library.ts';

// The two builds run at once, in one folder, so neither may clean it.
rmSync('dist', { recursive: true, force: true });
const shared = { ...lazyLibrary, clean: false };

export default defineConfig([
	// The code, once, as an ES module.
	{ ...shared, entry: ['src/library.ts'], format: 'esm', dts: false, onSuccess: () => writeEntryPoints('.') },
	// The types, once, as CommonJS, which both kinds of module can import.
	{ ...shared, entry: entries.map((entry) => `src/${entry}.ts`), format: 'cjs', dts: { ...declarations, only: true } },
]);
