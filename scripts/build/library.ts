import type { Options } from 'tsup';

/** esbuild exports getters that cannot be replaced, so a test could not spy on them. */
const PLAIN_EXPORTS = "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });";

/** `npm run typecheck` checks the source once. Each package's build would do it again, which is most of its time. */
export const declarations = { compilerOptions: { noCheck: true } };

/** What every published package is built with: ESM, CommonJS and the types of both. */
export const library = {
	entry: ['src/index.ts'],
	format: ['esm', 'cjs'],
	target: 'es2022',
	dts: declarations,
	clean: true,
	splitting: false,
	// Deno needs the prefix.
	removeNodeProtocol: false,
	footer: ({ format }) => (format === 'cjs' ? { js: PLAIN_EXPORTS } : {}),
} satisfies Options;

const HIDDEN_REQUIRE = '__hiddenRequire';

/** esbuild leaves other characters in patterns and comments, and one is enough to make V8 load the whole file slowly. */
const toAscii = (code: string): string =>
	code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The build of a package that holds `@polyspawn/compat`, which loads its dependencies on first use. */
export const lazyLibrary = {
	...library,
	esbuildOptions(options) {
		// In an ES module esbuild turns `require` into a shim, through which a user's bundler cannot see cross-spawn.
		const names = options.format === 'esm' ? { require: HIDDEN_REQUIRE } : { 'import.meta.url': 'undefined' };
		options.define = { ...options.define, ...names };
	},
	plugins: [
		{ name: 'restore-require', renderChunk: (code) => ({ code: code.replaceAll(HIDDEN_REQUIRE, 'require') }) },
		{ name: 'only-ascii', renderChunk: (code) => ({ code: toAscii(code) }) },
	],
} satisfies Options;
