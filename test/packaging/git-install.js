// Installs the last commit from its git URL with plain npm. It builds from scratch, so it is not part of `npm test`.
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import { root } from '../../scripts/shell.js';
import { execute } from './setup/execute.js';
import { assertMainJob, writeMainJob } from './setup/main-job.js';
import { createProject } from './setup/project.js';
import { runtimes, testOn } from './setup/runtimes.js';

const project = createProject('git');
await execute('npm', ['install', `git+${pathToFileURL(root)}`], { cwd: project, timeout: 600_000 });

for (const runtime of Object.values(runtimes)) {
	for (const loader of runtime.name === 'fibjs' ? ['require'] : ['import', 'require']) {
		testOn(test, runtime, `${loader} of polyspawn, installed from git, does the main job`, () =>
			assertMainJob(runtime, project, writeMainJob(project, 'polyspawn', loader)),
		);
	}
}

test.run();
