// With `--all`, the newest Node and runtimes that are too old are fetched and tried as well.
import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fetchRuntime, RUNTIMES } from '../../scripts/runtime-versions.js';

const test = suite('the oldest runtimes');
const here = (name) => new URL(name, import.meta.url);
const { engines } = JSON.parse(readFileSync(here('../../package.json'), 'utf8'));
const wantsAll = process.argv.includes('--all');

// Outside the workspace, so that no configuration file has a say, and the addon for terminals is absent.
const folder = mkdtempSync(join(tmpdir(), 'polyspawn-versions-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
cpSync(here('../../dist'), join(folder, 'dist'), { recursive: true });
for (const name of ['features.js', 'few-permissions.js']) copyFileSync(here(name), join(folder, name));
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
writeFileSync(join(folder, 'twice.js'), "import { run } from './polyspawn.js'; await run`true`; await run`true`;");

function execute(name, version, script, ownArgs) {
	const { file, args } = fetchRuntime(name, version);
	const entry = name === 'node' ? './dist/index.js' : './dist/portable/index.js';
	writeFileSync(join(folder, 'polyspawn.js'), `export * from '${entry}';`);
	return spawnSync(file, [...(ownArgs ?? args), script], {
		cwd: folder,
		encoding: 'utf8',
		timeout: 60_000,
		killSignal: 'SIGKILL',
	});
}

function testFeatures(name, version, refused) {
	test(`on ${name} ${version} each main feature works, but for ${refused.join(', ')}: refused by name`, () => {
		const { stdout, stderr, status } = execute(name, version, 'features.js');
		assert.equal({ stderr, status }, { stderr: '', status: 0 });
		const others = Object.entries(JSON.parse(stdout)).filter(([, outcome]) => outcome !== true);
		assert.equal(Object.fromEntries(others), Object.fromEntries(refused.map((feature) => [feature, 'refused'])));
	});
}

testFeatures('deno', RUNTIMES.deno.oldest, ['argv0', 'terminal']);
testFeatures('bun', RUNTIMES.bun.oldest, ['argv0', 'uid', 'terminal']);

for (const flags of [['--allow-run'], ['--allow-run', '--allow-env']]) {
	test(`the oldest Deno with ${flags.join(' ')} names what it lacks, and kills a stubborn child after its exit`, () => {
		const { stdout, stderr } = execute('deno', RUNTIMES.deno.oldest, 'few-permissions.js', [
			'run',
			'--no-prompt',
			...flags,
		]);
		assert.equal({ stdout, stderr }, { stdout: 'ERR_UNSUPPORTED\nERR_ACCESS_DENIED\n', stderr: '' });
	});
}

test("the oldest versions that are tested are the manifest's minimums", () => {
	const minimums = Object.entries(RUNTIMES).map(([name, { oldest }]) => [name, `>=${oldest.replace(/(\.0)+$/, '')}`]);
	assert.equal(engines, Object.fromEntries(minimums));
});

if (wantsAll) {
	for (const version of [RUNTIMES.node.oldest, '22.24.0', '26.15.1']) testFeatures('node', version, ['terminal']);

	for (const [name, version] of Object.entries({ node: '18.20.8', deno: '2.1.14', bun: '1.1.45' })) {
		test(`${name} ${version} is told, once, that it is too old`, () => {
			const { stderr } = execute(name, version, 'twice.js');
			const warning = `Polyspawn needs ${name} ${engines[name].slice(2)} or later, and this is ${name} ${version}.`;
			assert.is(stderr.split(warning).length, 2, stderr);
		});
	}
}

if (process.platform === 'win32') console.log('not run: these need a POSIX system\n0 passed, 0 failed');
else test.run();
