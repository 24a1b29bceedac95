import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { installKit } from './install-kit.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const mine = ['--backend', './my-backend.js'];
const leftovers = ['--backend', here('faulty/none.js'), '--cases', here('troubled-cases'), 'leftovers'];
const testOnLinux = process.platform === 'linux' ? test : test.skip;

test.before((context) => {
	const { project, command } = installKit();
	const inProject = (name) => join(project, name);
	copyFileSync(here('../../examples/minimal-backend.js'), inProject('my-backend.js'));
	mkdirSync(inProject('temporary files'));

	const env = { ...process.env, TMPDIR: inProject('temporary files'), PIDS_FILE: inProject('pids.json') };
	context.inProject = inProject;
	context.kit = (...args) => spawnSync(command, args, { cwd: project, env, encoding: 'utf8' });
	context.startKit = (...args) => spawn(command, args, { cwd: project, env, stdio: 'ignore' });
});

test.after(({ inProject }) => rmSync(inProject('.'), { recursive: true }));

test('it runs from its tarball, prints a table and writes a report', ({ kit, inProject }) => {
	const runtime = `"${process.execPath}" --no-warnings`;
	const filter = 'sync: runSync works|without it, ipc';
	const { status, stdout, stderr } = kit(
		...mine,
		'--runtime',
		runtime,
		'--filter',
		filter,
		'--json',
		'out/report.json',
	);
	assert.is(status, 0, stdout + stderr);
	assert.match(stdout, /^capabilities +1 +0 +1 +0$/m);
	assert.match(stdout, /\n1 passed, 0 failed\n$/);

	const { durationMs, capabilities, cases, ...report } = JSON.parse(readFileSync(inProject('out/report.json'), 'utf8'));
	assert.equal(report, {
		format: 'polyspawn-conformance',
		version: 1,
		backend: 'minimal',
		runtime: [process.execPath, '--no-warnings'],
		platform: process.platform,
		selection: { topics: [], filter },
		totals: { passed: 1, failed: 0, unsupported: 1, notRun: 0 },
	});
	assert.ok(durationMs > 0);
	assert.equal([capabilities.userIds, capabilities.sync], [true, false]);
	assert.equal(cases[0], {
		file: 'capabilities/claimed',
		name: 'sync: runSync works',
		status: 'unsupported',
		reason: 'needs sync',
	});
});

test('--help lists the options', ({ kit }) => {
	const { status, stdout } = kit('--help');
	assert.is(status, 0);
	assert.match(stdout, '--runtime <command>');
});

test('what keeps the suite from starting is explained, with exit code 2', ({ kit, inProject }) => {
	const backend = (name, source) => {
		writeFileSync(inProject(name), source);
		return ['--backend', name, 'calls/array'];
	};
	const mistakes = [
		[[], '--backend is required'],
		[[...mine, '--nope'], '--nope'],
		[[...mine, '--timeout', 'soon'], '--timeout takes a whole number'],
		[[...mine, '--filter', '('], '--filter takes a regular expression'],
		[[...mine, '--runtime', '"node'], 'unclosed quote'],
		[[...mine, 'calls/array', '--runtime', 'no-such-runtime'], '"no-such-runtime" could not be started'],
		[[...mine, 'calls/array', '--runtime', 'true'], 'did not load under "true"'],
		[[...mine, 'calls/array', '--filter', 'no such case'], 'No case matches'],
		[[...mine, 'nope'], 'There is no topic "nope"'],
		[['--backend', 'absent.js'], 'The backend module does not exist'],
		[backend('syntax.js', 'export {'), 'could not be bundled'],
		[backend('empty.js', 'export const other = 1;'), 'must export `backend`'],
		[backend('partial.js', 'export default { name: "partial" };'), 'The backend lacks capabilities, spawn'],
		[backend('throws.js', 'throw new Error("No luck.");'), 'No luck.'],
		[backend('addon.js', 'throw new Error("Cannot find addon.");'), 'with --external'],
	];
	for (const [args, explanation] of mistakes) {
		const { status, stderr } = kit(...args);
		assert.is(status, 2, `${args}: ${stderr}`);
		assert.match(stderr, explanation, `${args}: ${stderr}`);
	}
});

function assertNothingIsLeft(inProject) {
	const pids = JSON.parse(readFileSync(inProject('pids.json'), 'utf8'));
	rmSync(inProject('pids.json'));
	assert.is(pids.filter(Number.isInteger).length, 4);
	assert.equal(pids.filter(isRunning), []);
	assert.equal(readdirSync(inProject('temporary files')), []);
}

function isRunning(pid) {
	try {
		return !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
	} catch {
		return false;
	}
}

testOnLinux('a hang is a failure, with exit code 1, and leaves no process or file', ({ kit, inProject }) => {
	const { status, stdout } = kit(...leftovers, '--timeout', '5000');
	assert.is(status, 1);
	assert.match(stdout, /FAILED leftovers\/children: leaves children, then spins\n +It did not finish within 5000 ms/);
	assertNothingIsLeft(inProject);
});

testOnLinux('Ctrl-C leaves no process or file', async ({ startKit, inProject }) => {
	const kit = startKit(...leftovers);
	const exit = once(kit, 'exit');
	const hasStarted = () => existsSync(inProject('pids.json')) && readFileSync(inProject('pids.json')).length > 0;
	while (!hasStarted() && kit.exitCode === null) await delay(20);
	kit.kill('SIGINT');
	assert.equal(await exit, [130, null]);
	assertNothingIsLeft(inProject);
});

test.run();
