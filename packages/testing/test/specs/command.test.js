import { formatJunit } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { formatProgress } from '../../src/reports/text.ts';
import { command, runFiles, runSteps } from '../support/commands.js';
import { read, root } from '../support/setting.js';

const test = suite('specs: the command and its reports');

test("clvr's flags select the config, the folders and the specs, and progress comes as it is made", async () => {
	const held = { command: 'until [ -e go ]; do sleep 0.02; done', shell: true, name: 'held' };
	const files = {
		'mine.json': { testPattern: '*.spec.*' },
		'a.spec.ts': `export default ${JSON.stringify({ name: 'demo', validations: [{ command: 'echo hi' }, held] })};`,
		'b.spec.json': '{',
		'apps/web/': '',
		'apps/api/': '',
	};
	await command(files, '-c', 'mine.json', '-p', 'apps', '-d', 'w.*', '-t', 'a.*', '--verbose')
		.wait('stdout', /demo \(a\.spec\.ts\)\n {2}pass {2}\[apps\/web\] 1\. echo hi .*\n +stdout:\n +hi\n/)
		.writeFile('apps/web/go', '')
		.stdout(/2\. held .*\n\n2 passed, 0 failed$/)
		.stderr('');
});

test('a failure exits with 1, shows a diff, and goes into both reports as text', async () => {
	const step = { command: 'printf "a\\nb \\n"', stdout: { shouldBeExactly: 'a\nb\n' } };
	await command({ 'a.clvr.json': { validations: [step, step] } }, '--json', '-', '--junit', 'out/junit.xml')
		.code(1)
		.stderr(/FAIL a\.clvr\.json: 1\. printf.*\n.*not exactly as expected:\n[^$]*\n {6}a\n {4}- b\n {4}\+ b·\n/)
		.stderr(/0 passed, 1 failed, 1 skipped$/)
		.stdout({ version: 1, ok: false, specs: [{ steps: [{ status: 'failed', exitCode: 0, stdout: 'a\nb \n' }] }] })
		.file('out/junit.xml', '<testsuites tests="2" failures="1" errors="0" skipped="1">')
		.file('out/junit.xml', '<system-out>a\nb \n</system-out>');
});

test('finding no specs exits with 1', async () => {
	await command({}).code(1).stdout('ERROR Found no specs');
});

test('--help and --version exit with 0, and bad options with 2', async () => {
	const { version } = JSON.parse(read(root, 'package.json'));
	await Promise.all([
		command({}, '--help').stdout('Usage: polyspawn-test'),
		command({}, '-V').stdout((text) => text === version),
		command({}, '--nope').code(2).stderr('--nope'),
		command({ 'a.clvr.json': 'kept' }, '--json', 'a.clvr.json')
			.code(2)
			.file('a.clvr.json', /^kept$/),
	]);
});

test('JUnit escapes markup and what XML cannot hold, and has the errors', async () => {
	const spec = { name: 'a "b"', validations: [{ command: 'cat', stdin: '<&>\u0000\u001B[31mred' }] };
	const xml = formatJunit(await runFiles({ 'a.clvr.json': spec, 'b.clvr.json': '{' }));
	assert.match(xml, '<testsuite name="a &quot;b&quot;"');
	assert.match(xml, '<system-out>&lt;&amp;&gt;\\u0000red</system-out>');
	assert.match(xml, '<error message="b.clvr.json:1:2: close brace expected.">');
});

test('silent hides stdout and keeps stderr', async () => {
	const [step] = await runSteps([
		{ command: 'echo $((1 + 10))out; echo $((2 + 20))err >&2', shell: true, silent: true },
	]);
	assert.match(formatProgress(step, true), '22err');
	assert.not.match(formatProgress(step, true), '11out');
});

export default test;
