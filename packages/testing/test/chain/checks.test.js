import { ChainError, runner } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { capturePrints, fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { makeFolder, root } from '../support/setting.js';

const test = suite('chain: checks');
const JSON_TEXT = '{"name": "demo", "tags": ["a", "b"], "nested": {"port": 80}}';

// Each row: the text, a rule that it meets, and one that it does not.
const RULES = {
	'a string': ['hello world', 'lo wo', 'goodbye'],
	'a string with the final newline': ['hello', 'hello\n', 'hello\n\n'],
	'a RegExp': ['hello', /^hello$/, /^ello/],
	'a global RegExp': ['hello', /hello/g, /bye/g],
	'a function': ['hello', (text) => text === 'hello', (text) => text === 'bye'],
	'part of some JSON': [JSON_TEXT, { nested: { port: 80 }, name: /^de/ }, { nested: { port: '80' } }],
	'array items in any order': [JSON_TEXT, { tags: [/[ab]/, 'a'] }, { tags: ['a', 'a'] }],
	'an empty array': ['{"none": [], "some": [1]}', { none: [] }, { some: [] }],
};

for (const [name, [text, met, unmet]] of Object.entries(RULES)) {
	test(`checks and their negations pass and fail on ${name}`, async () => {
		const cwd = makeFolder();
		const chain = () => sh('echo "$TEXT"; echo "$TEXT" >&2; echo "$TEXT" > out').env('TEXT', text).cwd(cwd);
		await chain()
			.stdout(met)
			.stdout(met)
			.stderr(met)
			.file('out', met)
			.notStdout(unmet)
			.notStderr(unmet)
			.notFile('out', unmet);
		await fails(chain().stdout(unmet), /^Expected stdout to /);
		await fails(chain().notStdout(met), /^Expected stdout not to /);
		// The checks share their rules, so one kind is enough to show that each of the others can fail.
		if (name !== 'a string') return;
		await fails(chain().stderr(unmet), /^Expected stderr to /);
		await fails(chain().file('out', unmet), /^Expected .*out to /);
		await fails(chain().notStderr(met), /^Expected stderr not to /);
		await fails(chain().notFile('out', met), /^Expected .*out not to /);
	});
}

test('stdout and stderr are told apart', async () => {
	await sh('echo out; echo err >&2').stdout('out').notStdout('err').stderr('err').notStderr('out');
});

test('an empty string means that there is no output', async () => {
	await sh('echo out').stderr('').notStdout('');
	await fails(sh('echo').stdout(''), 'Expected stdout to be empty');
	await fails(sh('true').notStdout(''), 'Expected stdout not to be empty');
});

test('a rule on JSON fails on other output, even when negated', async () => {
	await fails(sh('echo oops').notStdout({ a: 1 }), 'Expected stdout to be JSON');
});

test('an async rule is refused, since its promise would always count as true', async () => {
	await fails(
		sh('echo a').stdout(async () => false),
		'cannot be an async function',
	);
});

test('a stream that is not read cannot be checked', async () => {
	await fails(runner().spawn('echo secret', { stdout: 'ignore' }).notStdout('secret'), 'no stdout to check');
	await fails(runner().spawn('true', { stderr: 'stdout' }).notStderr('secret'), 'no stderr to check');
});

test('file() and notFile() check existence', async () => {
	const chain = () => sh('true').cwd(makeFolder({ 'a.txt': '', 'sub/': '' }));
	await chain().file('a.txt').file('a.txt', '').file('sub').notFile('b.txt').notFile('a.txt/below');
	await fails(chain().file('b.txt'), /b\.txt to exist/);
	await fails(chain().notFile('a.txt'), /a\.txt not to exist/);
	await fails(chain().notFile('b.txt', 'x'), /b\.txt to be a file/);
	await fails(chain().file('sub', 'x'), /Actual: +"folder"/);
});

test('code() takes a number or a function, whose false is a failure', async () => {
	await sh('exit 3')
		.code(3)
		.code((code) => code > 0)
		.code((code) => assert.is(code, 3));
	await fails(sh('exit 3').code(0), 'Expected exit code 0, got: exit code 3');
	await fails(sh('true').code(3), 'Expected exit code 3, got: exit code 0');
	await fails(
		sh('exit 3').code(async (code) => code === 0),
		'an exit code that satisfies',
	);
});

test('without code(), a failure or a signal fails the chain', async () => {
	await fails(sh('echo fine; exit 3').stdout('fine'), 'The command failed: exit code 3');
	await fails(sh('kill -TERM $$'), 'The command failed: killed by SIGTERM');
	await fails(sh('kill -TERM $$').code(143), 'got: killed by SIGTERM');
});

test('no code() excuses a missing program or a timeout', async () => {
	const anyCode = () => true;
	await fails(runner().spawn('no-such-program-here').code(anyCode), 'ENOENT');
	await fails(sh('exec sleep 600').timeout(50).code(anyCode), /timed out/);
});

test('expect() fails by throwing or returning false, and tap() by throwing', async () => {
	await sh('echo hi')
		.expect(({ result }) => result.stdout === 'hi')
		.tap(() => false);
	await fails(
		sh('echo hi').expect(({ result }) => result.code === 1),
		'returned false',
	);
	const cause = new Error('mine');
	for (const method of ['expect', 'tap']) {
		assert.is(
			(
				await fails(
					sh('true')[method](() => Promise.reject(cause)),
					'mine',
				)
			).cause,
			cause,
		);
	}
});

test("the context's assertions pass and fail", async () => {
	const { assert: check } = await sh('true').cwd(makeFolder({ 'a.txt': 'text' }));
	const rows = [
		[check, [true], [false]],
		[check.equal, [1, 1], [1, '1']],
		[check.deepEqual, [[1], [1]], [[1], ['1']]],
		[check.match, ['a', /a/], ['a', /b/]],
		[check.matchRule, [{ a: 1, b: 2 }, { a: 1 }], ['a', 'b']],
		[check.doesNotMatchRule, ['a', 'b'], ['a', 'a']],
		[check.matchFile, ['a.txt', 'text'], ['a.txt', 'other']],
		[check.doesNotMatchFile, ['b.txt'], ['a.txt']],
	];
	for (const [assertion, passing, failing] of rows) {
		assertion(...passing);
		assert.throws(() => assertion(...failing));
	}
});

test('a failure shows the command, the step, both values, the end of the output and the line of the test', async () => {
	const chain = sh('seq 1 500; echo warning >&2').stdout('1');
	const line = Number(/:(\d+):\d+\)?$/m.exec(new Error().stack)[1]) + 1;
	chain.stdout(/absent/);
	const error = await fails(
		chain,
		"Command:  sh -c 'seq 1 500; echo warning >&2'",
		'Step:     stdout(/absent/)',
		'Status:   exit code 0',
		'Expected: /absent/',
		'Actual:   "1\\n2\\n',
		/stdout:\n +…\n +481\n[^:]+500\n\n +stderr:\n +warning$/,
		new RegExp(`Written: +at .*tests/\\w+\\.c?js:${line}:`),
	);
	assert.instance(error, ChainError);
	assert.is(error.step, 'stdout(/absent/)');
	assert.ok(error.actual.endsWith('499\n500\n'));
	assert.not.match(error.stack, `${root}dist`);
});

test('a failure shows neither a reply nor what `redact` names', async () => {
	const chain = runner().spawn('echo', ['token=hunter2'], { redact: ['hunter2'] });
	const error = await fails(chain.stdin('Password:', 'swordfish'), 'token=');
	assert.not.match(error.stack + error.actual + error.command, /hunter2|swordfish/);
});

test('what `redact` names is masked in shell() too, and in what debug() prints', async () => {
	const redact = ['hunter2'];
	const error = await fails(sh('true').shell('echo hunter2; false', { redact }), 'shell("echo ***; false")');
	assert.not.match(error.stack + error.step, 'hunter2');

	const printed = (await capturePrints(() => runner().spawn('echo hunter2', { redact }).debug())).join('\n');
	assert.match(printed, /spawn\("echo", \["\*\*\*"\]\).*stdout \*\*\*/s);
	assert.not.match(printed, 'hunter2');
});

test("the context's assert() takes a truthy value that cannot become text", async () => {
	const { assert: check } = await sh('true');
	assert.not.throws(() => check(/(?<name>a)/.exec('a').groups));
	assert.throws(() => check(''), /Expected a truthy value, not ""/);
});

test('a Map or a Set in a rule is refused, since any object would meet it', async () => {
	for (const tags of [new Set(['b']), new Map([['b', 1]])]) {
		await fails(sh(`echo '{"tags": {}}'`).stdout({ tags }), 'cannot hold a Map or a Set');
	}
});

export default test;
