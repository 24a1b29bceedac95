import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { tally } from '../../scripts/tally.js';

const test = suite('the total of npm test');

for (const [title, output, exitCode, passed, failed] of [
	['the last closing line counts', '1 passed, 5 failed\n7 passed, 0 failed\n', 0, 7, 0],
	['reported failures count even after exit 0', '7 passed, 2 failed\n', 0, 7, 2],
	["uvu's summary counts", '\n  Total:     9\u001B[31m\n  Passed:    6\u001B[39m\n  Skipped:   0\n', 1, 6, 3],
	['an error exit is a failure', '7 passed, 0 failed\n', 1, 7, 1],
	['no count is a failure', 'started\n', 0, 0, 1],
	['no test is a failure', '0 passed, 0 failed\n', 0, 0, 1],
]) {
	test(title, () => assert.equal(tally(output, exitCode), { passed, failed }));
}

test.run();
