// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are placeholders of specs and of the shell.
import path from 'node:path';
import { runSpecs } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { runFiles, statuses } from '../support/commands.js';
import { makeFolder } from '../support/setting.js';

const test = suite('specs: files and folders');
const passing = { validations: [{ command: 'true' }] };
const apps = { 'apps/api/': '', 'apps/web/': '', 'apps/webby/': '', 'apps/.cache/': '', 'apps/notes.txt': '' };
const directoriesOf = (report) => report.specs[0].steps.map(({ directory }) => directory);
const filesOf = (report) => report.specs.map(({ file }) => file);

test('a spec runs in each folder of parentDir, with the parameters of that folder', async () => {
	const parameters = { '*': { kind: 'plain' }, web: { kind: 'site' } };
	const spec = { parameters, validations: [{ command: 'echo ${kind} $(basename "$PWD")', shell: true }] };
	const report = await runFiles({ ...apps, 'a.clvr.json': spec, 'clvr.config.json': { parentDir: 'apps' } });
	assert.equal(directoriesOf(report), ['apps/api', 'apps/web', 'apps/webby']);
	assert.is(report.specs[0].steps.map(({ stdout }) => stdout).join(''), 'plain api\nsite web\nplain webby\n');
});

test('filters match whole names in any case, and options override the config', async () => {
	const config = { parentDir: 'apps', directoryFilter: 'api', testFilter: 'none' };
	const files = { ...apps, 'a.clvr.json': passing, 'aa.clvr.json': passing, 'clvr.config.json': config };
	const report = await runFiles(files, { directoryFilter: 'WEB|pi', testFilter: 'A\\..*' });
	assert.equal([directoriesOf(report), filesOf(report)], [['apps/web'], ['a.clvr.json']]);
});

test('an accent in a name matches however it is composed, and an extension in any case', async () => {
	const spec = { parameters: { 'caf\u00E9': { a: 'b' } }, validations: [{ command: 'echo ${a}' }] };
	const files = { 'cafe\u0301/': '', 'a.clvr.TS': `export default ${JSON.stringify(spec)} as const` };
	assert.is((await runFiles(files, { directoryFilter: 'caf\u00E9' })).totals.passed, 1);
});

test('a spec can name its own directories', async () => {
	const report = await runFiles({ ...apps, 'a.clvr.json': { ...passing, directories: ['apps/web', '.'] } });
	assert.equal(directoriesOf(report), ['apps/web', '.']);
});

test('folders run at the same time, or one by one with runAsync off', async () => {
	const meet = 'touch here; until [ -e ../a/here ] && [ -e ../b/here ]; do sleep 0.02; done';
	const folders = { 'a/': '', 'b/': '' };
	const together = { validations: [{ command: meet, shell: true, timeout: 30_000 }] };
	assert.ok((await runFiles(folders, { parentDir: '.', specs: [together] })).ok);

	const order = [];
	const step = { command: 'true', condition: (_, { name }) => order.push(name) };
	await runFiles(
		{ ...folders, 'clvr.config.json': { runAsync: false } },
		{ parentDir: '.', specs: [{ validations: [step, step] }] },
	);
	assert.equal(order, ['a', 'a', 'b', 'b']);
});

test('each folder has its own retries, and a retry that passes leaves one result', async () => {
	const step = { command: 'test -e ${file} || { touch ${file}; exit 1; }', shell: true, retries: 1 };
	const specs = [{ parameters: { '*': { file: 'tried' } }, validations: [step] }];
	const { steps } = (await runFiles(apps, { parentDir: 'apps', specs })).specs[0];
	assert.is(statuses(steps), 'passed passed passed');
	assert.ok(steps.every(({ attempts }) => attempts === 2));
});

test('condition and custom get the path of the folder, and its bare name', async () => {
	const cwd = makeFolder(apps);
	const seen = [];
	const step = {
		command: 'sh -c "echo out; echo err >&2"',
		condition: (directory, { name }) => name === 'web' && path.resolve(directory) === path.join(cwd, 'apps/web'),
		custom: (parameters, directory, ...rest) => seen.push(parameters, path.resolve(directory), ...rest),
	};
	const report = await runSpecs({
		cwd,
		parentDir: 'apps',
		specs: [{ parameters: { web: { a: 'b' } }, validations: [step] }],
	});
	assert.is(statuses(report.specs[0].steps), 'skipped passed skipped');
	assert.equal(seen, [{ a: 'b' }, path.join(cwd, 'apps/web'), 'out\n', 'err\n', { name: 'web', exitCode: 0 }]);
});

test('specs are found at any depth, but not in node_modules, and testPattern chooses others', async () => {
	const files = {
		'b.clvr.json': passing,
		'a/c.clvr.json': passing,
		'node_modules/x/d.clvr.json': passing,
		'e2e/e.json': passing,
	};
	assert.equal(filesOf(await runFiles(files)), ['a/c.clvr.json', 'b.clvr.json']);
	assert.equal(filesOf(await runFiles(files, { testPattern: './e2e/*.@(json|js)' })), ['e2e/e.json']);
	assert.equal(filesOf(await runFiles(files, { specs: ['a', 'e2e/e.json'] })), ['a/c.clvr.json', 'e2e/e.json']);
});

test('finding nothing to run is a failure', async () => {
	const files = { ...apps, 'a.clvr.json': passing };
	const rows = [
		[{}, {}, /^Found no specs: nothing in/],
		[files, { specs: [] }, /^Found no specs/],
		[files, { testFilter: 'a' }, /^Found no specs: the filter "a"/],
		[files, { testFilter: '*.json' }, /^testFilter is a regular expression/],
		[files, { specs: ['b.clvr.json'] }, /^b\.clvr\.json: no such file/],
		[files, { parentDir: 'apps', directoryFilter: 'cli' }, /^Found no folder to run in/],
		[files, { parentDir: 'aps' }, /^There is no folder "aps"/],
		[files, { config: 'mine.json' }, /^mine\.json: no such config file/],
	];
	for (const [given, options, message] of rows) {
		const { ok, errors } = await runFiles(given, options);
		assert.is(ok, false);
		assert.match(errors[0].message, message);
	}
	await fails(runSpecs({ parentdir: 'apps' }), 'Did you mean "parentDir"');
});

test('specs run one after the other, past failures and bad files, and tell of each step as it ends', async () => {
	const events = [];
	const report = await runFiles(
		{ 'a.clvr.json': { validations: [{ command: 'false' }] }, 'b.clvr.json': '{', 'c.clvr.json': passing },
		{ onSpec: ({ name }) => events.push(name), onStep: ({ status }) => events.push(status) },
	);
	assert.equal(events, ['a.clvr.json', 'failed', 'c.clvr.json', 'passed']);
	assert.equal(
		[report.ok, report.totals, report.errors[0].file],
		[false, { passed: 1, failed: 1, skipped: 0 }, 'b.clvr.json'],
	);
});

test('files and objects run in the order given, and a bad object is named by its place', async () => {
	const specs = ['a.clvr.json', { ...passing, name: 'object' }, '.', {}];
	const report = await runFiles({ 'a.clvr.json': passing, 'b.clvr.json': passing }, { specs });
	assert.equal(
		report.specs.map(({ name }) => name),
		['a.clvr.json', 'object', 'b.clvr.json'],
	);
	assert.match(report.errors[0].message, /^specs\[3\]/);
});

export default test;
