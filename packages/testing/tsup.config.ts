import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from 'tsup';
import { declarations, library } from '../../scripts/build/library.ts';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** The folders of the packages that any of the builds has bundled. */
const bundled = new Set<string>();

/** The parsers are bundled, because fibjs cannot resolve their `exports`. Their licences have to travel with them. */
const writeNotices: Plugin = {
	name: 'notices',
	setup(build) {
		build.initialOptions.metafile = true;
		build.onEnd(({ metafile }) => {
			for (const file of Object.keys(metafile?.inputs ?? {})) {
				const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0];
				if (folder !== undefined) bundled.add(folder);
			}
			mkdirSync('dist', { recursive: true });
			writeFileSync('dist/THIRD-PARTY-NOTICES.txt', [...bundled].sort().map(readNotice).join('\n\n'));
		});
	},
};

function readNotice(folder: string): string {
	const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
	const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
	if (licence === undefined) throw new Error(`${name} has no licence file.`);
	return `== ${name} ${version} ==\n\n${readFileSync(join(folder, licence), 'utf8')}`;
}

const shareCompiler: Plugin = {
	name: 'share-compiler',
	setup(build) {
		build.onResolve({ filter: /^\.\/compiler\.ts$/ }, () => ({ path: './compiler.cjs', external: true }));
	},
};

/** Jest gives each module a `jest`. A mock of `polyspawn` may be built from this package, which so needs the real one. */
const UNMOCKED = "'use strict';\nif (typeof jest !== 'undefined') require = jest.requireActual;";

const shared: Options = {
	...library,
	banner: ({ format }) => (format === 'cjs' ? { js: UNMOCKED } : {}),
	// The two builds run at once, in one folder.
	clean: false,
	// tsup would read the workspace's `paths` from this folder, where `polyspawn` would be this package.
	dts: { compilerOptions: { ...declarations.compilerOptions, baseUrl: '../..' } },
	// tsup leaves out dependencies and peers by itself, but would bundle an optional one.
	external: ['@xterm/headless'],
	esbuildPlugins: [shareCompiler, writeNotices],
	esbuildOptions(options) {
		// The `main` of jsonc-parser hides its imports from bundlers.
		options.mainFields = ['module', 'main'];
		// fibjs prints on stdout when it meets an `import()`.
		if (options.format === 'cjs') options.supported = { 'dynamic-import': false };
	},
};

export default [
	shared,
	{
		...shared,
		entry: { cli: 'src/cli/main.ts', compiler: 'src/specs/load/compiler.ts' },
		format: 'cjs',
		dts: false,
	},
] satisfies Options[];
