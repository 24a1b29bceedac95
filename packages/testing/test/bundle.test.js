import fs from 'node:fs';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { read, root } from './support/setting.js';

const test = suite('what is bundled');

/** esbuild names each file in a comment above its code. */
function findBundled() {
	const scripts = fs.readdirSync(`${root}/dist`).filter((file) => /\.c?js$/.test(file));
	const comments = scripts.flatMap((file) => read(root, 'dist', file).match(/^\/\/ \S*node_modules\/\S+$/gm) ?? []);
	return [...new Set(comments.map((comment) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(comment)[1]))].sort();
}

test('each bundled package has its licence in the notices', () => {
	const notices = read(root, 'dist/THIRD-PARTY-NOTICES.txt').split(/^== (?=\S+ \S+ ==$)/m);
	const bundled = findBundled();
	assert.ok(bundled.includes('sucrase'));
	for (const name of bundled) {
		assert.match(notices.find((notice) => notice.startsWith(`${name} `)) ?? '', /copyright/i, `${name} has no notice`);
	}
});

test('no package is both bundled and installed', () => {
	const { dependencies, optionalDependencies } = JSON.parse(read(root, 'package.json'));
	const installed = Object.keys({ ...dependencies, ...optionalDependencies });
	assert.equal(
		findBundled().filter((name) => installed.includes(name)),
		[],
	);
});

export default test;
