import fs from 'node:fs';
import { KEYS, runner } from '@polyspawn/testing';
import { run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { exists, fixture, makeFolder, node, read, root } from '../support/setting.js';

const test = suite('chain: the screen');
const hasEmulator = process.versions.fibjs === undefined;
const screenTest = hasEmulator ? test : () => {};

if (!hasEmulator) {
	test('where the emulator does not load, the screen is refused by name before anything runs', async () => {
		const cwd = makeFolder();
		await fails(sh('touch ran').cwd(cwd).screen('a'), '`screen` is not supported on fibjs');
		assert.not.ok(exists(cwd, 'ran'));
	});
}

screenTest('a screen has what is left after redrawing, at each point of the chain', async () => {
	await runner()
		.spawn(node, [fixture('menu.cjs')])
		.wait('screen', '> apple')
		.stdin('', KEYS.DOWN)
		.screen(/^Pick a fruit\n {2}apple\n> banana\n {2}cherry$/)
		.stdin('', KEYS.ENTER)
		.screen('You picked banana');
});

screenTest('a screen has the size of the terminal, and what scrolled off it is gone', async () => {
	await sh('echo first; echo 1234567890ab; printf "é漢"')
		.terminal({ columns: 10, rows: 3 })
		.screen(/^1234567890\nab\né漢$/);
});

screenTest('a rule fails on what was erased, and the failure shows the screen', async () => {
	const chain = () => sh('printf "%s\\r\\033[K%s" working done');
	const error = await fails(chain().stdout('working').screen('working'), 'Expected the screen to contain');
	assert.match(error.message, /screen:\n +done$/);
	await fails(chain().wait('screen', 'never'), 'on the screen. The command ended first');
});

screenTest('a program that asks where the cursor is gets an answer', async () => {
	await sh('stty raw -echo; printf "ab\\033[6n"; head -c 6 | tr -d "\\033"').screen('ab[1;3R');
});

screenTest('a secret that wraps at the edge of the terminal is masked in a failure', async () => {
	const chain = runner()
		.spawn('echo key: swordfish', { redact: ['swordfish'] })
		.terminal({ columns: 10 });
	const { message, actual } = await fails(chain.screen('never'), /screen:\n +key: \*\*\*$/);
	assert.not.match(message + actual, /sword|fish/);
});

screenTest('without the optional emulator, the screen is refused by name before anything runs', async () => {
	const cwd = makeFolder({
		'node_modules/@polyspawn/': '',
		'testing.cjs': read(root, 'dist/index.cjs'),
		'test.cjs': `require('./testing.cjs').runner().spawn('touch ran').screen('a').end()
			.catch((error) => console.log(error.name, error.message));`,
	});
	for (const name of ['polyspawn', '@polyspawn/shell']) {
		fs.symlinkSync(fs.realpathSync(`${root}/node_modules/${name}`), `${cwd}/node_modules/${name}`);
	}
	// pnpm's NODE_PATH leads to every package of the workspace.
	const { stdout } = await run(node, ['test.cjs'], { cwd, env: { NODE_PATH: undefined } });
	assert.match(stdout, /^UnsupportedError .*It takes the package @xterm\/headless/);
	assert.not.ok(exists(cwd, 'ran'));
});

export default test;
