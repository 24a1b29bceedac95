import { copyFileSync, existsSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { kitFolder } from './kit.ts';
import { SetupError } from './setup-error.ts';

const harness = (name: string): string => JSON.stringify(join(kitFolder, 'src/harness', name));

/** Fills `root` with all that a worker needs: `suite.cjs`, `worker.cjs` and the fixture programs. */
export async function bundleSuite(root: string, backend: string, caseFiles: Map<string, string>): Promise<void> {
	const loaders = [...caseFiles].map(
		([name, path]) => `${JSON.stringify(name)}: () => require(${JSON.stringify(path)})`,
	);
	const contents = `
		import * as backendModule from ${JSON.stringify(backend)};
		import { findBackend } from ${harness('backend-module.ts')};
		const backend = findBackend(backendModule);
		export const startWorker = () => require(${harness('worker.ts')}).startWorker(backend, { ${loaders.join(',\n')} });
		export const startScript = (...args) => require(${harness('script.ts')}).startScript(backend, ...args);`;

	try {
		await build({
			stdin: { contents, resolveDir: kitFolder },
			outfile: join(root, 'suite.cjs'),
			bundle: true,
			format: 'cjs',
			platform: 'node',
			target: 'es2022',
			sourcemap: 'external',
			sourcesContent: false,
			define: { 'import.meta.url': 'importMeta.url' },
			banner: { js: 'var importMeta = { get url() { return require("url").pathToFileURL(__filename).href; } };' },
			plugins: [resolveImports],
			logLevel: 'silent',
		});
	} catch (error) {
		throw new SetupError(`The backend and the cases could not be bundled. ${(error as Error).message}`);
	}

	for (const name of ['worker.cjs', 'fixture.sh', 'fixture.cjs']) {
		copyFileSync(join(kitFolder, 'fixtures', name), join(root, name));
	}
	linkPackages(root, dirname(backend));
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
