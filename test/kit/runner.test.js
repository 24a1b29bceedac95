import { fileURLToPath } from 'node:url';
import { runConformance } from '@polyspawn/conformance';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sourceOf } from '../../conformance/workspace/adapters.ts';
import { findAllRuntimes } from '../../scripts/runtimes.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

for (const { name, file, args } of findAllRuntimes()) {
	const title = `on ${name}, each kind of trouble fails its own case, and the rest go on`;
	(file ? test : test.skip)(title, async () => {
		const { cases, totals } = await runConformance({
			...sourceOf(name),
			runtime: [file, ...args],
			cases: here('troubled-cases'),
			topics: ['trouble'],
			timeout: 5000,
		});
		const outcomes = [
			['passes', 'passed', /^$/],
			['fails', 'failed', /expected[\s\S]*at .*outcomes\.js:5/],
			['exits with 0', 'failed', /exited with code \d before it had finished/],
			['is killed', 'failed', /killed by SIGKILL/],
			['never settles', 'failed', /before it had finished|did not finish within 5000 ms/],
			['needs a global', 'unsupported', /global:NoSuchGlobal/],
			['needs a tool', 'not run', /tool:no-such-tool/],
			['needs something unknown', 'failed', /unknown need: "synch"/],
			['still runs', 'passed', /^$/],
			['the file loads', 'failed', /Broken at the top/],
		];
		assert.equal(
			cases.map(({ name, status }) => [name, status]),
			outcomes.map(([name, status]) => [name, status]),
		);
		for (const [index, [, , pattern]] of outcomes.entries()) {
			const { reason = '' } = cases[index];
			assert.match(reason, pattern, reason);
		}
		assert.equal(totals, { passed: 2, failed: 6, unsupported: 1, notRun: 1 });
	});
}

test("a child's stack in the message does not push out the case's own", async () => {
	const { cases } = await runConformance({ ...sourceOf('node'), cases: here('troubled-cases'), topics: ['stacks'] });
	const [{ reason }] = cases;
	assert.is(reason.match(/at JSON\.parse/g).length, 1, reason);
	assert.match(reason, /at .*stacks.script\.js:4/, reason);
});

test('files share a worker if asked, until a case fails', async () => {
	const options = { ...sourceOf('node'), cases: here('troubled-cases'), topics: ['sharing'] };
	const inheritedMarks = async (filesPerWorker) => {
		const { cases } = await runConformance({ ...options, filesPerWorker });
		return cases.map(({ file, reason }) => `${file.at(-1)}:${reason?.match(/marks=(\w*)/)[1] ?? 'passed'}`);
	};
	assert.equal(await inheritedMarks(undefined), ['a:passed', 'b:', 'c:']);
	assert.equal(await inheritedMarks(3), ['a:passed', 'b:a', 'c:']);
});

for (const option of ['jobs', 'timeout', 'filesPerWorker']) {
	test(`a ${option} of 0 is refused by name`, async () => {
		const options = { backend: here('../../packages/node/src/backend.ts'), topics: ['seam'], [option]: 0 };
		const error = await runConformance(options).catch((thrown) => thrown);
		assert.match(error.message, new RegExp(`"${option}" takes a number`));
	});
}

test.run();
