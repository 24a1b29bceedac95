import path from 'node:path';
import { formatSummary, runSpecs } from '@polyspawn/testing';
import { run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { command, messages, runFiles, runSteps, statuses } from '../support/commands.js';
import { exists, makeFolder, root } from '../support/setting.js';

const test = suite('specs: no false pass or hang');
const spec = (...commands) => ({ validations: commands.map((line) => ({ command: line })) });
const shell = (line, more) => ({ command: line, shell: true, ...more });
const PASSING = JSON.stringify(spec('true'));
const FAILING = JSON.stringify(spec('false'));

test("a script's process.exit() ends that script and nothing else", async () => {
	const { errors, specs } = await runFiles({
		'a.clvr.js': 'process.exit(0);',
		'b.clvr.ts': `import { exit } from 'node:process'; import clvr from 'clvr'; clvr(${PASSING}); exit(3);`,
		'c.clvr.js': `require('clvr')(${PASSING}); process.exit();`,
		'd.clvr.js': `export default { validations: [{ command: 'true', custom: () => process.exit(0) }] };`,
	});
	const complaints = errors.map(({ message }) => message.split('. ')[0]).sort();
	assert.equal(complaints.slice(0, 2), [
		'a.clvr.js: it called process.exit(0)',
		'b.clvr.ts: it called process.exit(3)',
	]);
	assert.is(statuses(specs.flatMap(({ steps }) => steps)), 'passed passed failed');
});

test("a package's process.exit(0) fails the command, which still writes its report", async () => {
	const files = {
		'a.clvr.json': PASSING,
		'b.clvr.js': `require('quit');`,
		'node_modules/quit/index.js': 'process.exit(0);',
	};
	await command(files, '--json', 'report.json')
		.code(1)
		.stdout('b.clvr.js: The run was cut short')
		.file('report.json', { ok: false, totals: { passed: 1 } });
});

test('a spec that is given late, or exported beside one that is passed, still runs', async () => {
	const late = `const clvr = require('clvr'); clvr(${PASSING}); setTimeout(() => clvr(${FAILING}), 300);`;
	const both = `import clvr from 'clvr'; clvr(${PASSING}); export default ${FAILING};`;
	const once = `import clvr from 'clvr'; process.on('exit', () => { process.exitCode = 0; }); export default clvr(${PASSING});`;
	await command({ 'a.clvr.js': late, 'b.clvr.js': both, 'c.clvr.js': once })
		.code(1)
		.stdout(/\n3 passed, 2 failed$/);
});

test('an interruption ends the running step, runs the always steps, and writes the reports', async () => {
	const validations = [
		shell('kill -INT $PPID; exec sleep 600'),
		{ command: 'touch next' },
		{ command: 'touch cleaned', always: true },
	];
	await command({ 'a.clvr.json': { validations }, 'b.clvr.json': PASSING }, '--json', 'a.json', '--junit', 'a.xml')
		.code(130)
		.file('cleaned')
		.notFile('next')
		.file('a.xml', 'the run was interrupted')
		.file('a.json', { ok: false, totals: { passed: 1, failed: 1, skipped: 1 }, notRun: ['b.clvr.json'] });
});

test('with --json -, whatever a script prints goes to stderr', async () => {
	const noisy = `console.log('one'); process.stdout.write('two\\n');
		require(${JSON.stringify(path.join(root, '../../dist/index.cjs'))}).runSync('echo', ['three'], { stdout: 'inherit' });
		module.exports = ${PASSING};`;
	await command({ 'a.clvr.js': noisy }, '--json=-').stdout({ ok: true }).stderr('one').stderr('two').stderr('three');
});

test('a callback that never settles fails at the timeout', async () => {
	const [step] = await runSteps([{ command: 'true', timeout: 20, condition: () => new Promise(() => {}) }]);
	assert.is(messages(step), 'condition did not settle within 20 ms');
});

test('a pipe is neither read as a spec nor checked as a file', async () => {
	const cwd = makeFolder({
		'b.clvr.json': { validations: [{ command: 'true', files: { 'a.clvr.json': { isEmpty: true } } }] },
	});
	await run('mkfifo', ['a.clvr.json'], { cwd });
	const { errors, specs } = await runSpecs({ cwd });
	assert.match(errors[0].message, /a\.clvr\.json is a named pipe/);
	assert.is(messages(specs[0].steps[0]), 'a.clvr.json should be a file, but is a named pipe');
});

test('a pattern in slashes gets a warning, and a path does not', async () => {
	const stdout = { shouldNotContainMatch: '/error/', shouldNotContain: ['/tmp/', '/err.*/'] };
	const report = await runFiles({ 'a.clvr.json': { validations: [{ command: 'echo error', stdout }] } });
	assert.equal([report.ok, report.warnings.length], [true, 2]);
	assert.match(
		formatSummary(report),
		/WARNING a\.clvr\.json:\d+:\d+: .*shouldNotContainMatch: the slashes of "\/error\/"/,
	);
});

test('errors are short, and name their file', async () => {
	const report = await runFiles({
		'deep.clvr.json': `{"validations":${'['.repeat(20_000)}${']'.repeat(20_000)}}`,
		'folders.clvr.json': { directories: ['nowhere'], ...spec('true') },
		'long.clvr.js': `throw new Error('x'.repeat(100000));`,
		'many.clvr.json': { validations: new Array(500).fill(1) },
	});
	const { errors } = report;
	assert.equal(formatSummary(report).match(/(?<=^ERROR )\w+(?=\.clvr\.\w+:)/gm), ['deep', 'folders', 'long', 'many']);
	for (const { message } of errors) assert.ok(message.length < 5000);
	assert.match(errors[0].message, 'nested more than 100 levels');
	assert.match(errors[3].message, /… 490 more$/);
});

test('a name can neither drive the terminal nor forge a line', async () => {
	const name = 'a\u001B[2J\n0 failed\u009B';
	const summary = formatSummary(
		await runFiles({ 'a.clvr.json': { name, validations: [{ name, command: ['false', name] }] } }),
	);
	assert.not.match(summary.replaceAll('\n', ''), /\p{Cc}/u);
	assert.not.match(summary, /^ *0 failed/m);
});

test('jobs run at once, are heard of one at a time, and are reported in order', async () => {
	const heard = [];
	const files = {
		'a.clvr.json': { validations: [{ command: 'true' }, shell('until [ -e go ]; do sleep 0.02; done')] },
		'b.clvr.json': spec('true', 'true'),
		'c.clvr.json': spec('touch go'),
	};
	const listeners = { onSpec: ({ file }) => heard.push(file[0]), onStep: ({ index }) => heard.push(index) };
	const { ok, specs } = await runFiles(files, { jobs: 2, timeout: 60_000, ...listeners });
	assert.equal([ok, specs.map(({ file }) => file)], [true, Object.keys(files)]);
	assert.match(heard.join(''), /^b01(a01c0|c0a01)$/);
});

test('bail starts nothing after a failure but the clean-up of what has begun', async () => {
	const validations = [{ command: 'false' }, { command: 'true' }, { command: 'touch cleaned', always: true }];
	const cwd = makeFolder({ 'a.clvr.json': { continueOnFailure: true, validations }, 'b.clvr.json': spec('touch b') });
	const report = await runSpecs({ cwd, bail: true });
	assert.equal([statuses(report.specs[0].steps), report.notRun], ['failed skipped passed', ['b.clvr.json']]);
	assert.equal([exists(cwd, 'cleaned'), exists(cwd, 'b')], [true, false]);
});

test('a script that sets process.exitCode has failed, and the process keeps its own', async () => {
	const before = process.exitCode;
	const { errors } = await runFiles({
		'a.clvr.js': `require('clvr')(${PASSING}).then(() => { process.exitCode = 3; });`,
		'b.clvr.js': `export default { validations: [{ command: 'true', custom() { process.exitCode ||= 1; } }] };`,
		'c.clvr.js': `process.exitCode = 0; export default ${PASSING};`,
	});
	const complaints = errors.map(({ message }) => message).filter((message) => message.includes('exitCode'));
	assert.equal(complaints.sort(), [
		'a.clvr.js: it set process.exitCode to 3.',
		'b.clvr.js: it set process.exitCode to 1.',
	]);
	assert.is(process.exitCode, before);
});

const FOREVER = 'new Promise(() => setInterval(() => {}, 1000))';

test('a script that is interrupted before it gives a spec is not said to have none', async () => {
	for (const wait of [`await ${FOREVER}`, `require('clvr'); ${FOREVER}`]) {
		await command({ 'a.clvr.js': `setTimeout(() => console.log('waiting')); ${wait};` })
			.wait('stdout', 'waiting')
			.kill('SIGINT')
			.stdout('The run was interrupted')
			.notStdout('no spec');
	}
});

test('an Error is refused as the rules of an output, where it would check nothing', async () => {
	await fails(runSteps([{ command: 'true', stdout: new Error('x') }]), 'stdout: expected plain data, not an Error');
});

export default test;
