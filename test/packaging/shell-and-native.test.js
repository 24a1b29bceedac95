import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { execute } from './setup/execute.js';
import { evaluate, runtimes, testOn } from './setup/runtimes.js';
import { installedProject } from './setup/tarballs.js';

const test = suite('the shell and the native adapter, from the tarballs');

async function evaluateSource(runtime, name, source) {
	const project = await installedProject();
	writeFileSync(join(project, name), source);
	return evaluate(runtime, project, name);
}

for (const runtime of Object.values(runtimes)) {
	testOn(test, runtime, '@polyspawn/shell runs a script', async () => {
		const source = `const { sh } = require('@polyspawn/shell');
			sh\`for word in a \${'b; c'}; do echo "$word"; done | cat\`.lines().then((lines) => console.log(JSON.stringify(lines)));`;
		assert.equal(await evaluateSource(runtime, 'shell.cjs', source), ['a', 'b; c']);
	});
}

test('polyspawn-sh is installed as a command', async () => {
	const cwd = await installedProject();
	const { stdout } = await execute('npm', ['exec', '--offline', '--', 'polyspawn-sh', '-c', 'echo {1..3}'], { cwd });
	assert.is(stdout, '1 2 3\n');
});

(process.platform === 'linux' ? test : test.skip)('@polyspawn/native finds its addon, and reports usage', async () => {
	const source = `import { backend, run } from '@polyspawn/native';
		const { stdout, usage } = await run('sh', ['-c', 'echo a >/dev/stdout']);
		console.log(JSON.stringify([backend.name, stdout, typeof usage.userMs]));`;
	assert.equal(await evaluateSource(runtimes.node, 'native.mjs', source), ['native', 'a', 'number']);
});

test.run();
