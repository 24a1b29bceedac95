import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { listJsrPackages, stageJsrPackages } from '../../scripts/jsr.js';
import { execute } from './setup/execute.js';
import { assertMainJob, writeMainJob } from './setup/main-job.js';
import { createProject } from './setup/project.js';
import { runtimes, testOn } from './setup/runtimes.js';

const test = suite('JSR');
const { deno } = runtimes;
const packages = listJsrPackages();
const workspace = createProject('jsr');

test.before(() => stageJsrPackages(workspace));

test('deno.json and package.json agree on the name and the version', () => {
	const label = ({ name, version }) => `${name}@${version}`;
	assert.equal(
		packages.map(({ config }) => label(config)),
		packages.map(({ manifest }) => label(manifest)),
	);
});

testOn(test, deno, 'the core and the Deno adapter pass a dry run of deno publish', async () => {
	const { stderr } = await execute(deno.file, ['publish', '--dry-run'], { cwd: workspace });
	assert.match(stderr, 'Simulating publish of @polyspawn/core');
	assert.match(stderr, 'Simulating publish of @polyspawn/deno');
});

testOn(test, deno, 'the source that goes to JSR does the main job', () =>
	assertMainJob(deno, workspace, writeMainJob(workspace, '@polyspawn/deno', 'import')),
);

test.run();
