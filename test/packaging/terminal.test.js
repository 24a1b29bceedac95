import { cpSync, mkdirSync, realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import webpack from 'webpack';
import { createFolder } from './setup/project.js';
import { evaluate, runtimes, testOn } from './setup/runtimes.js';

const test = suite('the optional package of terminals');
const { node, deno } = runtimes;
const root = fileURLToPath(new URL('../..', import.meta.url));
const CURRENT = 'node_modules/@lydell/node-pty';
const OLDEST = 'test/packaging/node_modules/node-pty-1.1';

const BODY = `
	new Promise((resolve) => resolve(run('stty', ['size'], { terminal: true }))).then(
		({ stdout }) => console.log(JSON.stringify({ stdout })),
		({ code, message }) => console.log(JSON.stringify({ code, message })),
	);`;

/** A project that holds the built `polyspawn` and a script for each way to load it. */
async function createUser(name, addon) {
	const folder = createFolder(name);
	const modules = join(folder, 'node_modules');
	for (const part of ['package.json', 'dist']) {
		cpSync(join(root, part), join(modules, 'polyspawn', part), { recursive: true });
	}
	if (addon) {
		mkdirSync(join(modules, '@lydell'));
		symlinkSync(realpathSync(join(root, addon)), join(modules, '@lydell/node-pty'));
	}
	writeFileSync(join(folder, 'package.json'), '{}');
	writeFileSync(join(folder, 'plain.mjs'), `import { run } from 'polyspawn';${BODY}`);
	writeFileSync(join(folder, 'plain.cjs'), `const { run } = require('polyspawn');${BODY}`);
	for (const [format, file] of Object.entries({ esm: 'bundle.mjs', cjs: 'bundle.cjs' })) {
		const files = { entryPoints: [join(folder, 'plain.mjs')], outfile: join(folder, file) };
		await build({ ...files, format, bundle: true, platform: 'node', external: ['cross-spawn'], logLevel: 'silent' });
	}
	return folder;
}

const [withPackage, withoutPackage] = await Promise.all([createUser('pty', CURRENT), createUser('no-pty')]);

for (const [runtime, command, scripts] of [
	[node, 'npm install @lydell/node-pty', ['plain.mjs', 'plain.cjs', 'bundle.mjs', 'bundle.cjs']],
	[deno, 'deno add npm:@lydell/node-pty', ['plain.mjs', 'bundle.mjs']],
]) {
	for (const script of scripts) {
		testOn(test, runtime, `${script} loads it, or gives the command that installs it`, async () => {
			assert.equal(await evaluate(runtime, withPackage, script), { stdout: '24 80' });
			const { code, message } = await evaluate(runtime, withoutPackage, script);
			assert.is(code, 'ERR_UNSUPPORTED');
			assert.match(message, command);
		});
	}
}

for (const runtime of [node, deno]) {
	testOn(test, runtime, 'version 1.1 opens and resizes a terminal too', async () => {
		const folder = await createUser(`old-pty-${runtime.name}`, OLDEST);
		const source = `import { run } from 'polyspawn';
			const subprocess = run('sh', ['-c', 'read line; stty size'], { terminal: true });
			subprocess.resize(100, 30);
			subprocess.stdin.write('\\n');
			console.log(JSON.stringify({ size: (await subprocess).stdout.trim() }));`;
		writeFileSync(join(folder, 'resize.mjs'), source);
		assert.equal(await evaluate(runtime, folder, 'resize.mjs'), { size: '30 100' });
	});
}

for (const [filename, module] of [
	['app.cjs', false],
	['app.mjs', true],
]) {
	test(`webpack's ${filename} finds it after the bundle has moved`, async () => {
		const folder = await createUser(`webpack-${filename}`, CURRENT);
		const stats = await promisify(webpack)({
			mode: 'none',
			target: 'node20',
			entry: join(folder, 'plain.mjs'),
			output: { path: folder, filename, module },
			experiments: { outputModule: module },
		});
		assert.is(stats.toString('errors-warnings').replace(/^webpack .*successfully.*/, ''), '');
		rmSync(join(folder, 'node_modules/polyspawn'), { recursive: true });
		renameSync(folder, `${folder}-moved`);
		assert.equal(await evaluate(node, `${folder}-moved`, filename), { stdout: '24 80' });
	});
}

testOn(test, deno, 'a missing permission is named', async () => {
	const { code, message } = await evaluate({ ...deno, args: ['run', '--allow-run'] }, withPackage, 'plain.mjs');
	assert.is(code, 'ERR_UNSUPPORTED');
	assert.match(message, '--allow-all');
});

test.run();
