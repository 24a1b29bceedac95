import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createMethod } from '../src/api/method.ts';

const test = suite("rm's guard for the root");
const root = path.resolve('/');

/** A shell with no way to reach a real file or program. Every path is a folder, but `link`, which leads to the root. */
function createDouble() {
	const removed = [];
	const realPath = (location) => path.resolve(location.replace(/^.*link/, root));
	const stat = (location) => ({ kind: 'folder', identity: realPath(location) });
	const files = {
		stat,
		lstat: (location) => (location.endsWith('link') ? { kind: 'link' } : stat(location)),
		realPath,
		list: () => [],
		removeFile: (location) => removed.push(path.basename(location)),
		removeFolder: (location) => removed.push(path.basename(location)),
	};
	const api = { which: () => 'rm', run: (...call) => removed.push(call) };
	return { removed, sh: createMethod({ api, files }, { cwd: path.join(root, 'a'), stdin: 'ignore', reject: false }) };
}

test('the root is refused however it is spelled, and whatever the flags', async () => {
	for (const target of [root, '/', '/.', '/a/../', '../', 'link/']) {
		for (const flags of [['-rf'], ['-rf', '--no-preserve-root'], ['-rfv', 'other', '--']]) {
			const { sh, removed } = createDouble();
			const { exitCode, stderr } = await sh`rm ${flags} ${target}`;
			assert.equal([exitCode, removed], [1, []]);
			assert.match(stderr, 'refusing to remove the root');
		}
	}
});

test('any other folder is removed, and so is a link to the root', async () => {
	const { sh, removed } = createDouble();
	assert.is((await sh`rm -rf /b link`).exitCode, 0);
	assert.equal(removed, ['b', 'link']);
});

export default test;
