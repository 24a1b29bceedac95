import type { Options } from 'tsup';
import { declarations, library } from '../../scripts/build/library.ts';

const shared: Options = {
	...library,
	// The two builds run at once, in one folder.
	clean: false,
	// tsup would read the workspace's `paths` from this folder, where `polyspawn` would be this package.
	dts: { compilerOptions: { ...declarations.compilerOptions, baseUrl: '../..' } },
	esbuildOptions(options) {
		// fibjs prints on stdout when it meets an `import()`.
		if (options.format === 'cjs') options.supported = { 'dynamic-import': false };
	},
};

export default [
	shared,
	{ ...shared, entry: { cli: 'src/cli/main.ts' }, format: 'cjs', dts: false },
] satisfies Options[];
