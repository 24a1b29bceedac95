import fs from 'node:fs';
import { runner } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { exists, makeFolder, node, read, withVariables } from '../support/setting.js';

const test = suite('chain: sandboxes');

test('a sandbox has its files and its own home, and is gone afterwards, read-only folders too', async () => {
	const files = { 'a/b.txt': 'text', 'c.json': { c: 1 }, 'empty/': '', '~/.rc': 'mine' };
	const { cwd, result } = await withVariables({ XDG_CONFIG_HOME: '/real' }, () =>
		sh('cat a/b.txt ~/.rc; echo "[$XDG_CONFIG_HOME]"; echo ~; chmod 500 a')
			.sandbox({ files })
			.stdout('textmine[]')
			.file('c.json', { c: 1 })
			.file('empty')
			.shell('test -f ~/.rc'),
	);
	assert.equal([exists(cwd), exists(result.stdout.split('\n')[1])], [false, false]);
});

test('a sandbox is kept, and named, when the chain fails', async () => {
	const { message } = await fails(sh('echo clue > log; exit 1').sandbox());
	assert.is(read(/Folder: +(.*) \(the sandbox is kept\)/.exec(message)[1], 'log'), 'clue\n');
});

test('a copy keeps modes and inner links, and nothing done to it reaches the original', async () => {
	const top = makeFolder({ 'from/run': '#!/bin/sh\necho ran', 'from/data': 'old', 'shared/file': 'kept' });
	fs.chmodSync(`${top}/from/run`, 0o755);
	fs.symlinkSync(`${top}/from/data`, `${top}/from/inner`);
	fs.symlinkSync('../shared', `${top}/from/outer`);
	await sh('./run; cat outer/file; echo new > inner; echo lost > outer/file')
		.sandbox({ from: `${top}/from` })
		.stdout('ran\nkept')
		.file('data', 'new');
	assert.equal([read(top, 'from/data'), read(top, 'shared/file')], ['old', 'kept']);
	fs.symlinkSync('..', `${top}/from/up`);
	await fails(sh('true').sandbox({ from: `${top}/from` }), 'would hold itself');
});

test('stubs come first on PATH, for the command and for what it starts', async () => {
	const stubs = { git: { stdout: "it's 100%\n", stderr: 'warned', exitCode: 3 }, node: 'echo "stub $1"' };
	await runner().sandbox({ stubs }).spawn('git status').stdout("it's 100%").stderr('warned').code(3);
	const script = `require('node:child_process').spawn('node', ['-v'], { stdio: 'inherit' });`;
	await runner()
		.sandbox({ stubs, files: { 'a.cjs': script } })
		.fork('a.cjs', { nodePath: node })
		.stdout('stub -v');
});

test('cwd() names a folder in the sandbox, and no path of it may lead out', async () => {
	await sh('ls')
		.cwd('app')
		.sandbox({ files: { 'app/inside': '' } })
		.stdout('inside');
	await fails(sh('true').sandbox().cwd(makeFolder()), 'is outside the sandbox');
	await fails(sh('true').sandbox({ files: { '../../out': '' } }), 'is outside the sandbox');
	await fails(sh('true').sandbox({ from: 'nowhere' }), 'it is missing');
	assert.throws(() => runner().sandbox({ stubs: { '../git': '' } }), /the name of a program/);
	assert.throws(() => runner().sandbox({ stubs: { git: { exitcode: 1 } } }), /Did you mean "exitCode"/);
});

test('~/ is the home of the sandbox in file steps too', async () => {
	const chain = () => sh('cat ~/new', { strict: true }).sandbox({ files: { '~/.rc': 'mine' } });
	await runner().sandbox().writeFile('~/new', 'text').spawn('sh -c "cat ~/new"').stdout('text').file('~/new', 'text');
	await fails(chain().code(1).notFile('~/.rc'), /home.\.rc not to exist/);
	await fails(chain().code(1).notFile('~/../outside'), 'is outside');
});

test("under a git hook or npm test, a sandbox leads to neither the user's repository nor their settings", async () => {
	const real = makeFolder();
	const variables = { GIT_DIR: `${real}/.git`, GIT_INDEX_FILE: `${real}/index`, npm_config_userconfig: `${real}/rc` };
	await withVariables(variables, () =>
		sh('git init --quiet && git add a && echo "[$npm_config_userconfig]"')
			.sandbox({ files: { a: '' } })
			.stdout('[]')
			.file('.git/index'),
	);
	assert.equal([...fs.readdirSync(real)], []);
});

test('a link that cannot be copied is named', async () => {
	const from = makeFolder();
	fs.symlinkSync('../missing', `${from}/link`);
	await fails(runner().sandbox({ from }).spawn('true'), `Cannot copy ${from}/link`);
});

export default test;
