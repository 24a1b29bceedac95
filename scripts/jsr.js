import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listPublicPackages } from './packages.js';
import { root } from './shell.js';

/** The packages that also go to JSR: those with a deno.json. */
export function listJsrPackages() {
	return listPublicPackages()
		.map((entry) => ({ ...entry, file: join(entry.folder, 'deno.json') }))
		.filter(({ file }) => existsSync(file))
		.map((entry) => ({ ...entry, config: JSON.parse(readFileSync(entry.file, 'utf8')) }));
}

/**
 * Lays the JSR packages out as a Deno workspace in the empty folder `destination`. JSR takes source, and no file from
 * outside a package, so an adapter gets its own copy of the private `@polyspawn/compat`.
 */
export function stageJsrPackages(destination) {
	const writeJson = (file, value) => writeFileSync(file, JSON.stringify(value, undefined, '\t'));
	const packages = listJsrPackages();

	for (const { folder, manifest, config } of packages) {
		const target = join(destination, basename(folder));
		for (const path of ['src', 'README.md', 'LICENSE']) {
			cpSync(join(folder, path), join(target, path), { recursive: true });
		}

		// `lock` only keeps Deno from writing into the checkout, and a workspace's member may not have it.
		const { lock: _, ...member } = config;
		if (manifest.devDependencies?.['@polyspawn/compat']) {
			cpSync(join(root, 'packages', 'compat', 'src'), join(target, 'compat'), { recursive: true });
			member.imports = { '@polyspawn/compat': './compat/index.ts' };
		}
		writeJson(join(target, 'deno.json'), member);
	}

	const typings = join('node_modules', '@types');
	mkdirSync(join(destination, typings), { recursive: true });
	symlinkSync(realpathSync(join(root, typings, 'node')), join(destination, typings, 'node'), 'junction');
	writeJson(join(destination, 'deno.json'), {
		workspace: packages.map(({ folder }) => `./${basename(folder)}`),
		nodeModulesDir: 'manual',
		lock: false,
	});
}
