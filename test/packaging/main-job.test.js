import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { assertMainJob, writeMainJob } from './setup/main-job.js';
import { bare, evaluate, runtimes, testOn } from './setup/runtimes.js';
import { installedProject } from './setup/tarballs.js';

const test = suite('from the tarballs');

const execaScript = `
const describe = (error) => [error.name, error.constructor.name, error instanceof ExecaError];
Promise.all([execa(process.env.MAIN_JOB_NODE, ['-p', '6 * 7']), execa('no-such-program').catch(describe)])
	.then(([{ stdout }, error]) => console.log(JSON.stringify({ stdout, error })));
`;
const execaScripts = {
	import: ['execa.mjs', `import { execa, ExecaError } from 'polyspawn/execa';${execaScript}`],
	require: ['execa.cjs', `const { execa, ExecaError } = require('polyspawn/execa');${execaScript}`],
};

// Without `require(esm)`, Node resolves `exports` as its versions before 20.16 do. The preload takes away what they lack.
const earlyNode = {
	...runtimes.node,
	args: ['--no-experimental-require-module', '--import', 'data:text/javascript,delete process.getBuiltinModule'],
};

for (const runtime of Object.values(runtimes)) {
	// A static import crashes fibjs 0.37, whatever it imports.
	for (const loader of runtime.name === 'fibjs' ? ['require'] : ['import', 'require'])
		addTests(runtime, loader, loader);
}
if (process.features.require_module) addTests(earlyNode, 'import', 'import, without getBuiltinModule,');

for (const loader of ['import', 'require']) {
	testOn(test, bare, `${loader} of @polyspawn/bare does the main job`, async () => {
		const project = await installedProject();
		await assertMainJob(bare, project, writeMainJob(project, '@polyspawn/bare', loader), process.execPath);
	});
}

testOn(test, bare, 'a thread can run synchronously, and its failed start does not crash the process', async () => {
	assert.equal(await evaluate(bare, await installedProject(), 'bare-thread.cjs'), [3, 1, 'after']);
});

function addTests(runtime, loader, label) {
	for (const name of ['polyspawn', `@polyspawn/${runtime.name}`]) {
		testOn(test, runtime, `${label} of ${name} does the main job`, async () => {
			const project = await installedProject();
			await assertMainJob(runtime, project, writeMainJob(project, name, loader));
		});
	}

	testOn(test, runtime, `${label} of polyspawn/execa runs a command and names its errors`, async () => {
		const project = await installedProject();
		const [script, source] = execaScripts[loader];
		writeFileSync(join(project, script), source);
		assert.equal(await evaluate(runtime, project, script), { stdout: '42', error: ['ExecaError', 'ExecaError', true] });
	});
}

test.run();
