import fs from 'node:fs';
import path from 'node:path';
import { runner } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { findObjection } from '../../src/files/guard.ts';
import { fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { exists, makeFolder } from '../support/setting.js';

const test = suite('chain: deleting');
const original = { cwd: process.cwd(), home: process.env.HOME };

// The current folder and the home folder are scratch folders here, so a guard that fails costs nothing.
test.before.each((context) => {
	const top = makeFolder({
		'work/current/keep': '',
		'work/current-too/old': '',
		'users/home/keep': '',
		'other/old': '',
	});
	context.at = (name) => path.join(top, name);
	fs.symlinkSync(context.at('work/current'), context.at('to-current'));
	fs.symlinkSync(context.at('users'), context.at('to-users'));
	process.chdir(context.at('work/current'));
	process.env.HOME = context.at('users/home');
});

test.after.each(() => {
	process.chdir(original.cwd);
	process.env.HOME = original.home;
});

const PROTECTED = {
	'work/current': 'it is the current folder',
	'work/current/missing/..': 'it is the current folder',
	work: 'it holds the current folder',
	'to-current': 'it is the current folder',
	'users/home': 'it is the home folder',
	users: 'it holds the home folder',
	'to-users': 'it holds the home folder',
	'to-users/home': 'it is the home folder',
};

for (const [name, reason] of Object.entries(PROTECTED)) {
	test(`${name} is refused by init, clean and rm`, async ({ at }) => {
		await fails(sh('true').cwd(at(name), { init: true }), 'Refusing to delete', reason);
		await fails(sh('true').cwd(at(name), { clean: true }), 'Refusing to delete', reason);
		await fails(runner().cwd(at('other')).rm(at(name)).spawn('true'), 'Refusing to delete', reason);
		assert.ok(exists(at('work/current/keep')) && exists(at('users/home/keep')));
	});
}

test('relative and empty paths are refused too', async ({ at }) => {
	await fails(sh('true').cwd('.', { init: true }), 'it is the current folder');
	await fails(sh('true').rm('..'), 'it holds the current folder');
	await fails(sh('true').cwd(at('other')).rm('.'), "it is the chain's current folder");
	assert.throws(() => runner().rm(''), /not empty/);
	assert.throws(() => runner().cwd(undefined, { init: true }), /not undefined/);
	assert.ok(exists(at('work/current/keep')) && exists(at('other/old')));
});

test('a home folder that is given through a link is protected at its real path', async ({ at }) => {
	process.env.HOME = at('to-users/home');
	await fails(sh('true').rm(at('users/home')), 'it is the home folder');
});

test('the check objects to the root, and not to a name that only starts the same', () => {
	assert.is(findObjection(path.parse(process.cwd()).root, []), 'it is the root of the file system');
	assert.is(findObjection('/srv/app', [['the home folder', '/srv/application']]), undefined);
	assert.is(findObjection('/srv', [['the home folder', '/srv/..hidden']]), 'it holds the home folder');
});

test('init empties a folder, without following the links in it, and keeps it afterwards', async ({ at }) => {
	fs.symlinkSync(at('users/home'), at('work/current-too/link'));
	await sh('touch new').cwd('../current-too', { init: true }).notFile('old').notFile('link');
	assert.ok(exists(at('users/home/keep')) && exists(at('work/current-too/new')));
});

test('clean works with init or without, pass or fail', async ({ at }) => {
	await sh('touch a').cwd(at('other'), { init: true, clean: true }).file('a');
	await sh('touch a').cwd(at('new/deep'), { clean: true }).file('a');
	await fails(sh('touch a; exit 1').cwd(at('failing'), { clean: true }), 'exit code 1');
	assert.not.ok(exists(at('other')) || exists(at('new/deep')) || exists(at('failing')));
});

test('clean alone does not take what was there before', async ({ at }) => {
	await fails(sh('true').cwd(at('other'), { clean: true }), 'it holds what the test did not create');
	assert.ok(exists(at('other/old')));
});

test('rm() deletes files and folders, and accepts what is missing', async ({ at }) => {
	await runner().cwd(at('other')).mkdir('a/b').file('a/b').rm('a').rm('old').rm('missing').spawn('ls').stdout('');
});

const PROJECT = { 'cli.js': 'kept', 'tool.py': '', Makefile: '', 'package.json': { main: 'cli.js' } };

test('init refuses a folder whose program is named in a roundabout way', async ({ at }) => {
	const folder = makeFolder(PROJECT);
	const chain = () => runner().cwd(folder, { init: true });
	const lines = [
		'node cli',
		'node .',
		`node -r ${at('other/old')} cli.js`,
		'node --import=./cli.js -e 0',
		'timeout -k 1 5 env A=1 node cli.js',
		'nice ./cli.js',
		`sh -c 'node cli.js < /dev/null 2>&1'`,
		'python3 -m tool',
		'npm start',
		'make',
	];
	const preloading = chain().fork(at('other/old'), { execArgv: ['-r', './cli.js'] });
	for (const each of [...lines.map((line) => chain().spawn(line)), chain().fork('.'), preloading]) {
		await fails(each, 'it holds the program under test');
		assert.ok(exists(folder, 'cli.js'));
	}
});

test("init puts back a program that a shell's line runs later, unless that line makes it anew", async () => {
	const parent = makeFolder({ 'work/bin/cli.sh': 'echo old', 'work/old': '' });
	const chain = (line) => runner().cwd(`${parent}/work`, { init: true }).spawn(line, { shell: true });
	for (const line of ['echo y | sh bin/cli.sh', 'cd bin && sh cli.sh']) {
		await fails(chain(line), 'The command failed');
		assert.ok(exists(parent, 'work/bin/cli.sh'));
	}
	await chain('mkdir bin; echo echo new > bin/cli.sh && sh bin/cli.sh').stdout('new');
	assert.equal([exists(parent, 'work/old'), [...fs.readdirSync(parent)]], [false, ['work']]);
});

test('init still takes a project that is only the argument of a program', async () => {
	const generator = `${makeFolder({ 'create.sh': '' })}/create.sh`;
	await runner().cwd(makeFolder(PROJECT), { init: true }).spawn('sh', [generator, '.', 'cli.js']).notFile('cli.js');
});

test('init refuses a program that is named from the current folder, or that is given as the folder', async ({ at }) => {
	process.chdir(at('work'));
	const chain = (folder = 'current-too') => runner().cwd(folder, { init: true });
	const chains = [
		chain().fork('current-too/old'),
		chain().spawn('sh current-too/old'),
		chain().mkdir('output').spawn('current-too/old'),
		chain('current-too/old').fork(at('work/current-too/old')),
	];
	for (const each of chains) {
		await fails(each, 'it holds the program under test');
		assert.ok(fs.statSync(at('work/current-too/old')).isFile());
	}
});

test("init and clean refuse a folder that holds the chain's snapshot, written or not", async ({ at }) => {
	await fails(sh('true').cwd(at('other'), { init: true }).snapshot(at('other/old')), "this test's snapshot");
	await fails(sh('true').cwd(at('new'), { clean: true }).snapshot(at('new/a.snap')), "this test's snapshot");
	assert.ok(exists(at('other/old')));
});

export default test;
