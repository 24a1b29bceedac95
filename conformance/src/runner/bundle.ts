import { copyFileSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { extensionOf, type ModuleFormat, withBundleInlined } from '../protocol.ts';
import { kitFolder } from './kit.ts';
import { SetupError } from './setup-error.ts';

/** How the backend's imports are resolved, and what the runtime can load. */
export interface Bundling {
	readonly external: readonly string[];
	readonly conditions: readonly string[] | undefined;
	readonly format: ModuleFormat;
}

const harness = (name: string): string => JSON.stringify(join(kitFolder, 'src/harness', name));

const commonJsImportMeta = {
	define: { 'import.meta.url': 'importMeta.url' },
	banner: { js: 'var importMeta = { get url() { return require("url").pathToFileURL(__filename).href; } };' },
};

/** Fills `root` with the bundles `suite` and `scripts`, the program `worker`, and the fixture programs. */
export async function bundleSuite(
	root: string,
	backend: string,
	caseFiles: Map<string, string>,
	{ external, conditions, format }: Bundling,
): Promise<void> {
	const extension = extensionOf(format);
	try {
		await build({
			entryPoints: { suite: 'entry:suite', scripts: 'entry:scripts' },
			outdir: root,
			outExtension: { '.js': `.${extension}` },
			bundle: true,
			format,
			...(conditions
				? { platform: 'neutral', conditions: [...conditions], mainFields: ['main', 'module'] }
				: { platform: 'node' }),
			external: [...external],
			target: 'es2022',
			sourcemap: 'external',
			sourcesContent: false,
			...(format === 'cjs' && commonJsImportMeta),
			plugins: [provideEntries(backend, caseFiles), resolveImports],
			logLevel: 'silent',
		});
	} catch (error) {
		throw new SetupError(`The backend and the cases could not be bundled. ${(error as Error).message}`);
	}

	const worker =
		format === 'esm'
			? "import { startWorker } from './suite.mjs';\nstartWorker();\n"
			: withBundleInlined(readFileSync(join(root, 'suite.cjs'), 'utf8'), 'startWorker()');
	writeFileSync(join(root, `worker.${extension}`), worker);
	for (const name of ['fixture.sh', 'fixture.cjs']) copyFileSync(join(kitFolder, 'fixtures', name), join(root, name));
	linkPackages(root, dirname(backend));
}

// Cases start hundreds of scripts, which start a third sooner from a bundle without the cases.
function provideEntries(backend: string, caseFiles: Map<string, string>): Plugin {
	const loaders = [...caseFiles].map(
		([name, path]) => `${JSON.stringify(name)}: () => require(${JSON.stringify(path)})`,
	);
	const header = `
		import * as backendModule from ${JSON.stringify(backend)};
		import { findSubject } from ${harness('backend-module.ts')};
		const subject = findSubject(backendModule);`;
	const sources: Record<string, string> = {
		suite: `${header}
			export const startWorker = () => require(${harness('worker.ts')}).startWorker(subject, { ${loaders.join(',\n')} });`,
		scripts: `${header}
			export const startScript = (...args) => require(${harness('script.ts')}).startScript(subject, ...args);`,
	};
	return {
		name: 'provide-entries',
		setup(bundler) {
			const namespace = 'entry';
			bundler.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: path.slice('entry:'.length), namespace }));
			bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: sources[path], resolveDir: kitFolder }));
		},
	};
}

// A bare name that is no installed package is one of the runtime's own modules, such as fibjs's `coroutine`.
// A native addon cannot be bundled, so the terminal's optional one is left to the runtime as well.
const resolveImports: Plugin = {
	name: 'resolve-imports',
	setup(bundler) {
		bundler.onResolve({ filter: /^#harness$/ }, () => ({ path: join(kitFolder, 'src/harness/index.ts') }));
		bundler.onResolve({ filter: /^@lydell\/node-pty$/ }, () => ({ external: true }));
		bundler.onResolve({ filter: /^[@a-z]/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
			if (pluginData === resolveImports || path.startsWith('@polyspawn/')) return undefined;
			const found = await bundler.resolve(path, { importer, kind, resolveDir, pluginData: resolveImports });
			return found.errors.length > 0 ? { external: true } : undefined;
		});
	},
};

// Lets the bundle load at run time what the backend could have loaded from its own folder.
function linkPackages(root: string, folder: string): void {
	const packages = join(folder, 'node_modules');
	if (existsSync(packages)) symlinkSync(packages, join(root, 'node_modules'), 'junction');
	else if (dirname(folder) !== folder) linkPackages(root, dirname(folder));
}
