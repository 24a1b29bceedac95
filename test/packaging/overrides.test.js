// The overrides that docs/migrating.md gives, on a tree that holds three major versions of a stand-in for execa.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../scripts/shell.js';
import { execute } from './setup/execute.js';
import { createFolder } from './setup/project.js';
import { startRegistry } from './setup/registry.js';
import { evaluate, runtimes } from './setup/runtimes.js';

const test = suite('overrides');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const ours = `npm:@polyspawn/execa@^${version}`;
const tool = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));
const MAJORS = [5, 9, 10];

async function pack(manifest, source) {
	const cwd = createFolder(`${manifest.name}-${manifest.version}`);
	mkdirSync(join(cwd, 'package'));
	writeFileSync(join(cwd, 'package/package.json'), JSON.stringify({ ...manifest, type: 'module', main: 'index.js' }));
	writeFileSync(join(cwd, 'package/index.js'), source);
	const file = `${manifest.name}-${manifest.version}.tgz`;
	await execute('tar', ['-czf', file, 'package'], { cwd });
	return join(cwd, file);
}

let registry;
test.before(async () => {
	const packing = MAJORS.flatMap((major) => [
		pack({ name: 'execa', version: `${major}.0.0` }, `export const execa = () => ({ stdout: 'execa ${major}' });`),
		pack(
			{ name: `uses-${major}`, version: '1.0.0', dependencies: { execa: `^${major}.0.0` } },
			"export { execa as default } from 'execa';",
		),
	]);
	registry = await startRegistry(await Promise.all(packing));
});
test.after(() => registry?.close());

const managers = {
	npm: {
		fields: { overrides: { 'execa@>=9': ours } },
		install: (cache) => ['npm', ['install', '--no-audit', `--cache=${cache}`]],
	},
	pnpm: {
		fields: { pnpm: { overrides: { 'execa@>=9': ours } } },
		install: (cache) => [
			process.execPath,
			[join(root, 'node_modules/pnpm/bin/pnpm.cjs'), 'install', `--store-dir=${cache}`, `--cache-dir=${cache}`],
		],
	},
	'Yarn 1': {
		fields: { resolutions: { '**/uses-9/execa': ours, '**/uses-10/execa': ours } },
		install: (cache) => [process.execPath, [tool('yarn/bin/yarn.js'), `--cache-folder=${cache}`]],
		files: () => ({ '.yarnrc': `registry "${registry.url}"\ndisable-self-update-check true\n` }),
	},
	'Yarn 4': {
		fields: { resolutions: { 'execa@npm:^9.0.0': ours, 'execa@npm:^10.0.0': ours } },
		install: () => [process.execPath, [tool('@yarnpkg/cli-dist/bin/yarn.js')]],
		files: (cache) => ({
			'.yarnrc.yml': JSON.stringify({
				npmRegistryServer: registry.url,
				unsafeHttpWhitelist: ['127.0.0.1'],
				globalFolder: cache,
				nodeLinker: 'node-modules',
				enableTelemetry: false,
				enableImmutableInstalls: false,
			}),
		}),
	},
};

const SCRIPT = `
const outputs = [];
for (const major of [${MAJORS}]) {
	const { default: execa } = await import('uses-' + major);
	outputs.push((await execa(process.execPath, ['-p', '"really run"'])).stdout);
}
console.log(JSON.stringify(outputs));`;

for (const [name, { fields, install, files }] of Object.entries(managers)) {
	test(`${name} replaces execa 9 and 10, and leaves execa 5`, async () => {
		const [cwd, cache] = ['project', 'cache'].map((part) => createFolder(`overrides-${name.replace(' ', '')}-${part}`));
		const dependencies = Object.fromEntries(MAJORS.map((major) => [`uses-${major}`, '1.0.0']));
		for (const [file, text] of Object.entries({
			'package.json': JSON.stringify({ private: true, dependencies, ...fields }),
			'.npmrc': `registry=${registry.url}\nupdate-notifier=false\n`,
			'main.mjs': SCRIPT,
			...files?.(cache),
		})) {
			writeFileSync(join(cwd, file), text);
		}
		const env = { npm_config_registry: registry.url, NPM_CONFIG_REGISTRY: registry.url };
		// The environment wins over each manager's own file, and the two Yarns refuse each other's settings.
		for (const variable of Object.keys(process.env)) if (/^YARN_/i.test(variable)) env[variable] = undefined;
		await execute(...install(cache), { cwd, env });
		assert.equal(await evaluate(runtimes.node, cwd, 'main.mjs'), ['execa 5', 'really run', 'really run']);
	});
}

test.run();
