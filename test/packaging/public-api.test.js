import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { listPublicApi } from '../../scripts/api-listing.js';
import { root } from '../../scripts/shell.js';

const test = suite('public API');
const remedy = 'The public API has changed. If that is meant, run `npm run api` and commit api/.';

test('api/ lists what the packages export', () => {
	const listings = listPublicApi();
	assert.equal(readdirSync(join(root, 'api')).sort(), [...listings.keys()].sort(), remedy);
	for (const [file, text] of listings) assert.fixture(text, readFileSync(join(root, 'api', file), 'utf8'), remedy);
});

test.run();
