import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runBatch } from '../../scripts/batch.js';

test('a batch of tests gives its output and its counts', async () => {
	const result = await runBatch([process.execPath, '-p', '"3 passed, 0 failed"']);
	assert.equal(result, { output: '3 passed, 0 failed\n', passed: 3, failed: 0 });
});

test('a batch of tests that falls silent is ended, fails and says why', async () => {
	const { output, failed } = await runBatch([process.execPath, '-e', 'setInterval(() => {}, 1000)'], { silenceMs: 50 });
	assert.match(output, 'printed nothing for 0.05 s');
	assert.is(failed, 1);
});

test.run();
