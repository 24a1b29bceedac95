import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { tarballs } from './setup/tarballs.js';

const test = suite('manifests');

for (const [name, tarball] of Object.entries(tarballs)) {
	const bytes = new Uint8Array(readFileSync(tarball));

	test(`publint has nothing to say about ${name}`, async () => {
		const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
		assert.equal(
			messages.map((message) => formatMessage(message, pkg)),
			[],
		);
	});

	test(`the types of ${name} are right under every module resolution`, async () => {
		const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
		assert.is(types.kind, 'included');
		assert.equal(problems, []);
	});

	test(`${name} has a README, a licence, engines and sideEffects`, () => {
		const files = createPackageFromTarballData(bytes);
		const read = (file) => files.readFile(`/node_modules/${name}/${file}`);
		const { license, engines, sideEffects } = JSON.parse(read('package.json'));
		assert.is(license, 'MIT');
		assert.match(engines.node, /^>=20\b/);
		assert.ok(sideEffects === false || Array.isArray(sideEffects), 'sideEffects is false or a list of files');
		assert.match(read('LICENSE'), 'MIT License');
		assert.match(read('README.md'), name);
	});
}

test.run();
