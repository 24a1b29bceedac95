// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are placeholders of specs and of the shell.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { assertGone } from '../support/checks.js';
import { messages, runSteps, statuses } from '../support/commands.js';

const test = suite('specs: steps');
const independent = { continueOnFailure: true };

// Each row: the text, a rule that it meets, one that it does not, and what the failure says.
const RULES = [
	['hi\n', { shouldBeExactly: 'hi\n' }, { shouldBeExactly: 'hi' }, 'is not exactly as expected'],
	['hi\n', { isEmpty: false }, { shouldBeExactly: '' }, 'is not exactly as expected'],
	['', { shouldBeExactly: '' }, { isEmpty: false }, 'should not be empty'],
	['a b', { shouldContain: ['a', 'b'] }, { shouldContain: ['a', 'c'] }, 'should contain "c"'],
	['a\nb', { shouldNotContain: 'c' }, { shouldNotContain: ['c', 'b'] }, 'should not contain "b", but line 2 is "b"'],
	['x\nv1\n', { shouldContainMatch: ['^v\\d$'] }, { shouldContainMatch: [/v\d\d/] }, 'should match /v\\d\\d/'],
	['v1', { shouldNotContainMatch: /^1/ }, { shouldNotContainMatch: ['\\d'] }, 'should not match /\\d/m'],
	['hi', { shouldBeExactly: 'hi', shouldContain: ['h'] }, { isEmpty: true }, 'should be empty'],
];

for (const [text, met, unmet, complaint] of RULES) {
	test(`stdout, stderr and files pass on ${Object.keys(met)}, and fail with "${complaint}"`, async () => {
		const step = (rule) => ({
			command: 'tee out; cat out >&2',
			shell: true,
			stdin: text,
			stdout: rule,
			stderr: rule,
			files: { out: rule },
		});
		const steps = await runSteps([step(met), step(unmet)]);
		assert.is(statuses(steps), 'passed failed');
		for (const subject of ['stdout', 'stderr', 'out'])
			assert.match(`\n${messages(steps[1])}`, `\n${subject} ${complaint}`);
	});
}

test('a missing file is not an empty one, and a folder can be named', async () => {
	const expectations = [
		{ sub: { shouldExist: true }, gone: { shouldExist: false }, 'sub/a': { isEmpty: true } },
		{ gone: { isEmpty: true } },
		{ gone: { shouldNotContain: ['x'] } },
		{ gone: {} },
		{ sub: { shouldExist: false } },
		{ sub: { shouldContain: ['x'] } },
	];
	const steps = await runSteps(
		expectations.map((files) => ({ command: 'true', files })),
		independent,
		{ 'sub/a': '' },
	);
	assert.equal(steps.map(messages), [
		'',
		...new Array(3).fill('gone should exist, but is missing'),
		'sub should not exist, but is a folder',
		'sub should be a file, but is a folder',
	]);
});

test('a command that repeats hides no failure', async () => {
	const listing = { command: 'ls', stdout: { shouldContain: ['made'] } };
	assert.is(
		statuses(await runSteps([listing, { command: 'touch made' }, listing], independent)),
		'failed passed passed',
	);
});

test('an exit code can be expected, and a wrong one does not keep the other checks from running', async () => {
	const command = 'sh -c "echo no >&2; exit 2"';
	const steps = await runSteps(
		[
			{ command, exitCode: 2, stderr: { shouldContain: ['no'] } },
			{ command, exitCode: [1, 2] },
			{ command, stderr: { isEmpty: true } },
			{ command: 'true', exitCode: 2 },
			{ command: `sh -c 'kill -TERM $$'`, exitCode: 143 },
		],
		independent,
	);
	assert.equal(steps.map(messages), [
		'',
		'',
		'expected exit code 0, got: exit code 2\nstderr should be empty, but is "no\\n"',
		'expected exit code 2, got: exit code 0',
		'expected exit code 143, got: killed by SIGTERM',
	]);
});

test('any failure skips the later steps, except those marked always', async () => {
	for (const first of [{ command: 'false' }, { command: 'true', stdout: { isEmpty: false } }]) {
		const steps = await runSteps([first, { command: 'true' }, { command: 'true', always: true }]);
		assert.is(statuses(steps), 'failed skipped passed');
		assert.is(steps[1].skipReason, 'step 1 failed');
	}
});

test('a step has its own stdin, variables and timeout', async () => {
	const command = `sh -c 'cat; echo "$A $\${HOME-unset}"'`;
	const steps = await runSteps([
		{ command, stdin: 'in ', env: { A: 1, HOME: null }, stdout: { shouldBeExactly: 'in 1 unset\n' } },
		{ command, stdout: { shouldContainMatch: '^ /' } },
		{ command: 'sleep 600', timeout: 50 },
	]);
	assert.is(statuses(steps), 'passed passed failed');
	assert.match(messages(steps[2]), /timed out/);
});

test('quotes keep words together, and a command that cannot run says why', async () => {
	const steps = await runSteps(
		[
			{ command: `printf  [%s] "a b" ''`, stdout: { shouldBeExactly: '[a b][]' } },
			{ command: ['printf', '[%s]', 'a "b"'], stdout: { shouldBeExactly: '[a "b"]' } },
			{ command: 'echo a > b' },
			{ command: 'no-such-program-here', exitCode: 127 },
		],
		independent,
	);
	assert.is(statuses(steps), 'passed passed failed failed');
	assert.match(messages(steps[2]), '">" needs a shell');
	assert.match(messages(steps[3]), 'ENOENT');
});

test('names may have digits, values may be empty, and a value is never taken for syntax', async () => {
	const parameters = { '.': { v2: "it's (two)", none: '', port: 80 } };
	const step = {
		command: 'printf [%s] "${v2}" ${v2} ${none} x${none} $${port}',
		stdout: { shouldBeExactly: "[${v2}][it's][(two)][x][$${port}]", shouldContainMatch: ['^\\[${v2}\\]'] },
		files: { 'port-${port}': { shouldContain: ['${port}'] } },
	};
	assert.equal((await runSteps([step], { parameters }, { 'port-80': '80' })).map(messages), ['']);
});

test('a variable needs no parameters and stays out of the report, and what is missing fails the step', async () => {
	process.env.SPEC_SECRET = 'hunter2';
	const steps = await runSteps(
		[
			{ command: 'test ${env:SPEC_SECRET} -ef /nowhere', exitCode: 1 },
			{ command: 'no-such-program-here ${env:SPEC_SECRET}' },
			{ command: 'echo ${env:SPEC_SECRET}', stdout: { shouldBeExactly: 'hunter2\n' } },
			{ command: 'echo ${env:SPEC_UNSET}' },
			{ command: 'true', stdout: { shouldNotContain: ['${constructor}'] } },
		],
		independent,
	);
	assert.is(statuses(steps), 'passed failed passed failed failed');
	assert.not.match(JSON.stringify(steps.slice(0, 2)), 'hunter2');
	assert.match(messages(steps[3]), 'the variable SPEC_UNSET is not set');
	assert.match(messages(steps[4]), '"parameters" has no "constructor" for "."');
});

test('retries are for a command that fails, and not for a failed check', async () => {
	const steps = await runSteps(
		[
			{ command: 'false', retries: 2 },
			{ command: 'true', retries: 2, stdout: { isEmpty: false } },
		],
		independent,
	);
	assert.equal([statuses(steps), steps[0].attempts, steps[1].attempts], ['failed failed', 3, 1]);
});

test('custom is awaited, and fails its step by any error or by false', async () => {
	const later = () => new Promise((resolve) => setTimeout(resolve, 1));
	const steps = await runSteps(
		[
			{ command: 'true', custom: () => later().then(() => Promise.reject(new RangeError('late'))) },
			{ command: 'true', custom: () => false },
			{ command: 'true', condition: async () => false },
			{ command: 'true', condition: () => JSON.parse('{') },
			{ command: 'true', custom() {} },
		],
		independent,
	);
	assert.is(statuses(steps), 'failed failed skipped failed passed');
	assert.is(messages(steps[0]), 'late');
});

test('what a step leaves running serves the next, and ends with the spec', async () => {
	const steps = await runSteps([
		{ command: 'sleep 600 > /dev/null 2>&1 & echo $! | tee pid', shell: true },
		{ command: 'ps -o stat= -p $(cat pid)', shell: true, stdout: { shouldNotContain: 'Z' } },
	]);
	assert.is(statuses(steps), 'passed passed');
	await assertGone(steps[0].stdout.trim());
});

test('an escaped placeholder in a pattern matches its own text', async () => {
	const command = ['echo', '$${name}'];
	const steps = await runSteps([
		{ command, stdout: { shouldContainMatch: '^$${name}$' } },
		{ command, stdout: { shouldNotContainMatch: '$${name}' } },
	]);
	assert.is(statuses(steps), 'passed failed');
});

test('a variable stays out of the report whatever letters its name has', async () => {
	process.env.SPEC_CLÉ = 'hunter2';
	const steps = await runSteps([{ command: 'no-such-program-here ${env:SPEC_CLÉ}' }]);
	assert.match(messages(steps[0]), 'ENOENT');
	assert.not.match(JSON.stringify(steps), 'hunter2');
});

export default test;
