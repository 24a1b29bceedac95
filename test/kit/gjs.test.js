import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { runConformance } from '@polyspawn/conformance';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const probe = spawnSync('gjs', ['-c', 'print(typeof require, typeof process, typeof performance)'], {
	encoding: 'utf8',
});

if (probe.error || process.platform !== 'linux') {
	console.log('not run, gjs is absent: the seam topic on a runtime with no require');
} else {
	test('the seam topic runs on GJS, which has no require', async () => {
		assert.is(probe.stdout, 'undefined undefined undefined\n');
		const { cases, totals } = await runConformance({
			backend: here('gjs-backend.js'),
			runtime: ['gjs', here('gjs-main.js')],
			conditions: [],
			topics: ['seam'],
		});
		const failures = cases.filter(({ status }) => status === 'failed');
		assert.is(totals.failed, 0, failures.map(({ file, name, reason }) => `${file}: ${name}\n${reason}`).join('\n'));
		assert.ok(totals.passed > 50, JSON.stringify(totals));
		console.log(`\nOn GJS: ${JSON.stringify(totals)}`);
	});
}

test.run();
