import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { inject } from 'postject';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { execute } from './setup/execute.js';
import { createFolder } from './setup/project.js';
import { runtimes, testOn } from './setup/runtimes.js';
import { installedProject } from './setup/tarballs.js';

const test = suite('compiled programs');
const { node, bun } = runtimes;

// A program that starts itself again prints that and stops, so that a fault cannot recurse.
const PROGRAM = `
import { run, runScript } from 'polyspawn';
const attempt = async (start) => { try { return (await start()).stdout; } catch (error) { return error.name; } };
async function main() {
	const env = { AGAIN: '1' };
	console.log(JSON.stringify({
		runScript: await attempt(() => runScript('child.mjs', { env })),
		nodePath: await attempt(() => runScript('child.mjs', { env, nodePath: process.env.MAIN_JOB_NODE })),
		node: await attempt(() => run('child.mjs', { env, node: true })),
		path: await attempt(() => run(process.env.MAIN_JOB_NODE, ['-p', 'process.env.PATH'], { preferLocal: true })),
	}));
}
if (process.env.AGAIN) console.log('the program again');
else main();`;

/** Has `compile(entry, executable)` build the program, and checks that it never takes itself for a runtime. */
async function assertCompiled(name, outcome, compile) {
	const entry = join(await installedProject(), 'compiled.mjs');
	const folder = createFolder(`compiled-${name}`);
	const file = join(folder, process.platform === 'win32' ? 'program.exe' : 'program');
	writeFileSync(entry, PROGRAM);
	writeFileSync(join(folder, 'child.mjs'), 'console.log("the script")');
	await compile(entry, file);
	const env = { NODE_NO_WARNINGS: '1' };
	const { path, ...outcomes } = JSON.parse((await execute(file, [], { cwd: folder, env })).stdout);
	rmSync(file);
	assert.equal(outcomes, { runScript: outcome, nodePath: 'the script', node: 'the script' });
	assert.not(path.split(delimiter).includes(folder), "preferLocal put the program's folder on PATH");
}

testOn(test, bun, 'runScript runs the script after bun build --compile', () =>
	assertCompiled('bun', process.platform === 'win32' ? 'UnsupportedError' : 'the script', (entry, file) =>
		execute(bun.file, ['build', '--compile', entry, '--outfile', file], { cwd: dirname(file) }),
	),
);

// Elsewhere the executable would have to be signed again.
if (process.platform === 'linux') {
	test('node: runScript is refused in a single executable', () =>
		assertCompiled('node', 'UnsupportedError', async (entry, file) => {
			const cwd = dirname(file);
			buildSync({ entryPoints: [entry], outfile: join(cwd, 'main.cjs'), bundle: true, platform: 'node' });
			writeFileSync(join(cwd, 'sea.json'), JSON.stringify({ main: 'main.cjs', output: 'sea.blob' }));
			await execute(node.file, ['--experimental-sea-config', 'sea.json'], { cwd });
			copyFileSync(node.file, file);
			const sentinelFuse = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';
			await inject(file, 'NODE_SEA_BLOB', readFileSync(join(cwd, 'sea.blob')), { sentinelFuse });
		}));
}

test.run();
