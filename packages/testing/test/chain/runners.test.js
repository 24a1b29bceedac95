import path from 'node:path';
import { run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { assertGone } from '../support/checks.js';
import { inProcess } from '../support/commands.js';
import { makeFolder, node, read, root } from '../support/setting.js';

const test = suite('chain: when its test is over first');
const SERVER = 'echo $$ > pid; echo $((40 + 2)) so far; exec sleep 600';

test('node:test ends the chain of a test that it cancels, and of no other, and shows the output', async () => {
	const cwd = makeFolder({
		'a.cjs': `const { runner } = require(${JSON.stringify(path.join(root, 'dist/index.cjs'))});
			const { test } = require('node:test');
			const controller = new AbortController();
			let kept;
			test('leaves its chain', () => new Promise((up) => {
				kept = runner().spawn('sh', ['-c', 'until [ -e pid ]; do sleep 0.02; done']).on('spawn', () => up()).end();
			}));
			test('is cancelled', { signal: controller.signal }, async () => {
				await runner().spawn('true');
				await runner().spawn('sh', ['-c', '${SERVER}']).on('stdout', () => controller.abort());
			});
			test('takes it up', () => kept);`,
	});
	const { stdout, stderr } = await run(node, ['--test-reporter=tap', 'a.cjs'], {
		cwd,
		successCodes: [1],
		timeout: 60_000,
	});
	assert.match(stdout, /^# pass 2$/m);
	assert.match(stderr, /^@polyspawn.testing: The test failed in the middle of a chain[^@]*stdout:\n +42 so far$/);
	await assertGone(read(cwd, 'pid').trim());
});

for (const [event, concurrent] of Object.entries({ test_done: false, run_finish: true })) {
	test(`Jest waits at ${event} for a chain to end, and the output of shell() is shown`, async () => {
		const cwd = makeFolder();
		const { stdout, stderr } = await inProcess(
			`const test = { errors: ['timed out'], concurrent: ${concurrent} };
		globalThis[Symbol('JEST_STATE_SYMBOL')] = { currentlyRunningTest: test };
		const handlers = (globalThis[Symbol.for('EVENT_HANDLERS')] = []);
		// More than a pipe holds, so the first line has been read by the time that the file is there.
		runner().shell('yes 42 so far | head -n 40000; echo $$ > pid; exec sleep 600').spawn('true').catch(() => {});
		runner().spawn('sh', ['-c', 'until [ -s pid ]; do sleep 0.02; done']).then(async () => {
			for (const handler of handlers) await handler(${concurrent} ? { name: '${event}' } : { name: '${event}', test });
			await runner().spawn('sh', ['-c', 'kill -0 $(cat pid)']).code(1);
			console.log('gone');
		});`,
			cwd,
			// Where Jest runs. On fibjs, the symbols of the global object cannot be listed.
			[node],
		);
		assert.match(stderr, /The test failed in the middle of a chain[^@]*shell\(\):\n[^@]* 42 so far/);
		assert.is(stdout, 'gone');
	});
}

test('node:test interrupts the specs of a test that it cancels', async () => {
	const cwd = makeFolder({
		'a.clvr.json': {
			validations: [{ command: ['sh', '-c', SERVER] }, { command: 'touch cleaned', always: true }],
		},
		'a.cjs': `const { runner, runSpecs } = require(${JSON.stringify(path.join(root, 'dist/index.cjs'))});
			const controller = new AbortController();
			require('node:test').test('is cancelled', { signal: controller.signal }, async () => {
				const report = runSpecs();
				await runner().spawn('sh', ['-c', 'until [ -s pid ]; do sleep 0.02; done']);
				controller.abort();
				await report;
			});`,
	});
	await run(node, ['a.cjs'], { cwd, successCodes: [1], timeout: 60_000 });
	assert.is(read(cwd, 'cleaned'), '');
	await assertGone(read(cwd, 'pid').trim());
});

export default test;
