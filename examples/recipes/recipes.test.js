import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from 'polyspawn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const cwd = mkdtempSync(join(tmpdir(), 'polyspawn-recipes-'));
test.after(() => rmSync(cwd, { recursive: true }));

const env = {
	FORCE_COLOR: undefined,
	npm_config_offline: 'true',
	npm_config_audit: 'false',
	npm_config_update_notifier: 'false',
};
const local = run({ cwd, env });
const example = (path, ...args) => local({ node: true })(new URL(path, import.meta.url), args);

test('clone-or-update clones, and then updates', async () => {
	const commit = (subject) =>
		local`git -C origin -c user.name=Test -c user.email=test@host.example -c commit.gpgSign=false
			commit --allow-empty -m ${subject}`;
	await local`git init origin`;
	await commit('First');
	assert.is((await example('clone-or-update.js', 'origin', 'a copy')).stdout, 'Cloned: First');
	await commit('Second');
	assert.is((await example('clone-or-update.js', 'origin', 'a copy')).stdout, 'Updated: Second');
});

test('install-packages follows the lock file', async () => {
	const manifests = { library: { version: '1.0.0' }, project: { dependencies: { library: 'file:../library' } } };
	for (const [name, fields] of Object.entries(manifests)) {
		mkdirSync(join(cwd, name));
		writeFileSync(join(cwd, name, 'package.json'), JSON.stringify({ name, ...fields }));
	}
	assert.match((await example('install-packages.js', 'project')).stdout, /npm install$/);
	assert.match((await example('install-packages.js', 'project')).stdout, /npm ci$/);
	assert.ok(existsSync(join(cwd, 'project/node_modules/library/package.json')));
});

test('find-tools gives versions, and names what is missing', async () => {
	const { stdout, stderr, exitCode } = await example('find-tools.js', 'polyspawn-absent', 'node').catch(
		(error) => error,
	);
	assert.match(stdout, `node ${process.versions.node} `);
	assert.equal([stderr, exitCode], ['polyspawn-absent is not on PATH', 1]);
});

test('start-server gets an answer, and ends', async () => {
	assert.is((await example('start-server.js')).stdout, 'Hello from /health');
});

test('over-ssh keeps each word whole', async () => {
	assert.match((await example('over-ssh.js')).stdout, "would print: [it's][two words][$HOME; id]");
});

test('the launcher ends as its program did', async () => {
	const launch = (source) => example('launcher.js', 'node', '-e', source).catch((error) => error);
	assert.is((await launch('process.exit(7)')).exitCode, 7);
	assert.is((await launch('process.kill(process.pid, "SIGTERM")')).signal, 'SIGTERM');
});

test('the dev runner stops its server once the tests have passed', async () => {
	const { stdout, stderr } = await example('../dev-runner/index.js');
	assert.match(stdout, /^server \| Listening on /m);
	assert.match(stdout, /^tests {2}\| ok: \/missing gives 404$/m);
	assert.match(stderr, /1 done, 2 stopped in /);
});

test('the batch converter goes on past a failure', async () => {
	for (const name of ['a.txt', 'b c.txt']) writeFileSync(join(cwd, name), name);
	const converting = example('../batch-converter/index.js', 'a.txt', 'absent.txt', 'b c.txt');
	const { stderr, exitCode } = await converting.catch((error) => error);
	assert.match(stderr, /2 done, 1 failed in .*Failed: absent\.txt$/);
	assert.is(exitCode, 1);
	assert.ok(existsSync(join(cwd, 'b c.txt.gz')));
});

test.run();
