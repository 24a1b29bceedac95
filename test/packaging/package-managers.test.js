import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../scripts/shell.js';
import { execute } from './setup/execute.js';
import { assertMainJob, writeMainJob } from './setup/main-job.js';
import { createFolder, createProject } from './setup/project.js';
import { startRegistry } from './setup/registry.js';
import { runtimes, testOn } from './setup/runtimes.js';

const test = suite('package managers');
const { node, deno, bun, fibjs } = runtimes;
const pnpm = join(root, 'node_modules', 'pnpm', 'bin', 'pnpm.cjs');

// Each has a cache of its own, because a shared one may hold another build of the same version.
const managers = {
	npm: (names, cache) => ['npm', ['install', '--no-audit', `--cache=${cache}`, ...names]],
	pnpm: (names, cache) => [node.file, [pnpm, 'add', `--store-dir=${cache}`, `--cache-dir=${cache}`, ...names]],
	bun: (names, cache) => [bun.file, ['add', ...names], { BUN_INSTALL_CACHE_DIR: cache }],
	deno: (names, cache) => [deno.file, ['add', ...names.map((name) => `npm:${name}`)], { DENO_DIR: cache }],
};

let registry;
test.before(async () => {
	registry = await startRegistry();
});
test.after(() => registry?.close());

async function install(manager, projectName, names) {
	const cwd = createProject(projectName);
	writeFileSync(join(cwd, '.npmrc'), `registry=${registry.url}\nupdate-notifier=false\n`);
	const [file, args, env] = managers[manager](names, createFolder(`${projectName}-cache`));
	// The environment wins over .npmrc, and `npm run` sets this variable.
	const registries = { npm_config_registry: registry.url, NPM_CONFIG_REGISTRY: registry.url };
	await execute(file, args, { cwd, env: { ...env, ...registries } });
	return cwd;
}

for (const [manager, runtime, loader] of [
	['pnpm', node, 'import'],
	['pnpm', fibjs, 'require'],
	['bun', bun, 'import'],
	['deno', deno, 'import'],
]) {
	testOn(test, runtime, `polyspawn and the adapter work when ${manager} installs them`, async () => {
		const names = ['polyspawn', `@polyspawn/${runtime.name}`];
		const project = await install(manager, `${manager}-${runtime.name}`, names);
		await Promise.all(names.map((name) => assertMainJob(runtime, project, writeMainJob(project, name, loader))));
	});
}

test("polyspawn installs in fewer bytes and packages than execa's 718 kB in 18, and works alone", async () => {
	const project = await install('npm', 'npm', ['polyspawn']);
	const modules = join(project, 'node_modules');
	const paths = readdirSync(modules, { recursive: true }).filter((path) => !path.startsWith('.'));
	const files = paths.map((path) => statSync(join(modules, path))).filter((status) => status.isFile());
	const bytes = files.reduce((total, { size }) => total + size, 0);
	const { stdout } = await execute('npm', ['ls', '--all', '--parseable'], { cwd: project });
	const packages = stdout.split('\n').filter((line) => line.includes('node_modules')).length;

	console.log(`\npolyspawn installs ${Math.round(bytes / 1000)} kB in ${packages} packages`);
	assert.ok(bytes < 718_000, `${bytes} bytes`);
	assert.ok(packages < 18, `${packages} packages`);
	await assertMainJob(node, project, writeMainJob(project, 'polyspawn', 'import'));
});

test.run();
