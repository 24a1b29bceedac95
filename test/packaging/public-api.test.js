import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { listDeclaredValues, listPublicApi } from '../../scripts/api-listing.js';
import { root } from '../../scripts/shell.js';
import { bare, evaluate, runtimes, testOn } from './setup/runtimes.js';
import { installedProject } from './setup/tarballs.js';

const test = suite('public API');
const remedy = 'The public API has changed. If that is meant, run `npm run api` and commit api/.';

test('api/ lists what the packages export', () => {
	const listings = listPublicApi();
	assert.equal(readdirSync(join(root, 'api')).sort(), [...listings.keys()].sort(), remedy);
	for (const [file, text] of listings) assert.fixture(text, readFileSync(join(root, 'api', file), 'utf8'), remedy);
});

for (const [name, declared] of listDeclaredValues()) {
	const runtime = { ...runtimes, bare }[name.replace('@polyspawn/', '')] ?? runtimes.node;
	testOn(test, runtime, `${name} exports exactly the values that its types declare`, async () => {
		const project = await installedProject();
		writeFileSync(join(project, 'names.cjs'), `console.log(JSON.stringify(Object.keys(require('${name}'))));`);
		assert.equal((await evaluate(runtime, project, 'names.cjs')).sort(), declared.sort());
	});
}

test.run();
