// Runs the files in cases/ under each test runner.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';

const test = suite('test runners');
const cwd = fileURLToPath(new URL('.', import.meta.url));

const JEST = { testRegex: 'cases/.*\\.jest\\.cjs$', transform: {}, testTimeout: 60_000, watchman: false };
const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];
const RUNNERS = {
	Jest: ['node_modules/jest/bin/jest.js', '--runInBand', '--config', JSON.stringify(JEST)],
	"vitest's threads": [...VITEST, '--pool=threads', 'mock', 'timeout'],
};

async function assertGone(pid) {
	const deadline = Date.now() + 10_000;
	while (/^\s*[^Z\s]/.test((await run('ps', ['-o', 'stat=', '-p', pid], { reject: false })).stdout)) {
		assert.ok(Date.now() < deadline, `Process ${pid} was left running.`);
	}
}

for (const [name, args] of Object.entries(RUNNERS)) {
	test(`under ${name}, a timeout shows the output and leaves nothing, and the fake is a module mock`, async () => {
		const folder = mkdtempSync(join(tmpdir(), 'polyspawn-runners-'));
		try {
			const env = { CASE_FOLDER: folder, NO_COLOR: '1', FORCE_COLOR: undefined };
			const { all } = await run(process.execPath, args, { cwd, env, all: true, successCodes: [1], timeout: 120_000 });
			assert.match(all, /Tests:? +1 failed\W+3 passed/);
			assert.match(all, /The test failed in the middle of a chain.*wait\("stdout", "never"\).*stdout:\n +42 so far/s);
			assert.equal(all.match(/timeout\.cjs:\d+(?=:\d+ was never awaited)/g), ['timeout.cjs:8']);
			for (const pid of readFileSync(join(folder, 'pids'), 'utf8').trim().split(' ')) await assertGone(pid);
		} finally {
			rmSync(folder, { recursive: true });
		}
	});
}

test('a real prompt program and a real server pass under vitest and node:test', async () => {
	const node = run({ cwd, env: { CI: '1' }, timeout: 120_000 });
	const [vitest, nodeTest] = await Promise.all([
		node(process.execPath, [...VITEST, '--reporter=json', 'programs']).json(),
		node(process.execPath, ['--test-reporter=tap', 'cases/programs.node.js']).text(),
	]);
	assert.is(vitest.numPassedTests, 2);
	assert.match(nodeTest, /^# pass 2$/m);
});

test.run();
