import { defineConfig } from 'tsup';

// The harness and the cases ship as source: the runner bundles them with the backend under test.
export default defineConfig([
	{
		entry: ['src/index.ts'],
		format: ['esm', 'cjs'],
		target: 'node20',
		dts: true,
		shims: true,
		removeNodeProtocol: false,
	},
	{ entry: { cli: 'src/cli/main.ts' }, format: 'esm', target: 'node20' },
]);
