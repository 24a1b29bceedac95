import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { execute } from './setup/execute.js';
import { assertMainJob, writeMainJob } from './setup/main-job.js';
import { createFolder } from './setup/project.js';
import { runtimes, testOn } from './setup/runtimes.js';
import { installedProject } from './setup/tarballs.js';

const test = suite('inside other tools');
const { node, deno, bun, fibjs } = runtimes;

for (const [runtime, loader, format] of [
	[node, 'import', 'esm'],
	[node, 'import', 'cjs'],
	[node, 'require', 'cjs'],
	[deno, 'import', 'esm'],
	[bun, 'import', 'esm'],
	[fibjs, 'require', 'cjs'],
]) {
	testOn(test, runtime, `${loader} of polyspawn works when esbuild bundles it as ${format}`, async () => {
		const project = await installedProject();
		// The bundle lies where it can reach no installed package.
		const outfile = join(createFolder(`${runtime.name}-${loader}-${format}`), format === 'esm' ? 'a.mjs' : 'a.cjs');
		const { warnings } = await build({
			entryPoints: [writeMainJob(project, 'polyspawn', loader)],
			outfile,
			format,
			bundle: true,
			minify: true,
			platform: 'node',
			logLevel: 'silent',
		});
		assert.equal(
			warnings.map(({ text }) => text),
			[],
		);
		await assertMainJob(runtime, project, outfile);
	});
}

test('it works under Jest, as CommonJS', async () => {
	const cwd = await installedProject();
	const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
	const config = JSON.stringify({ testRegex: 'jest\\.cjs$', cacheDirectory: createFolder('jest'), watchman: false });
	const { stdout } = await execute(node.file, [jest, '--json', '--config', config], { cwd });
	assert.is(JSON.parse(stdout).numPassedTests, 2);
});

for (const runtime of [node, deno, bun]) {
	testOn(test, runtime, 'it works in a worker thread', async () => {
		await assertMainJob(runtime, await installedProject(), 'worker.mjs');
	});
}

test.run();
