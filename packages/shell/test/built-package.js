// What is published, as opposed to the source: it loads on every runtime, and npm can use it as its shell.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findRuntimes } from '../../../scripts/runtimes.js';
import { root } from './support/suite.js';

const bin = join(root, 'bin/polyspawn-sh.cjs');
const execute = (file, args, options) => spawnSync(file, args, { encoding: 'utf8', ...options });

for (const { name, file, args } of findRuntimes().filter(({ file }) => file !== undefined)) {
	test(`${name} runs the command and loads the library`, () => {
		assert.is(execute(file, [...args, bin, '-c', 'echo $((6 * 7)) | cat']).stdout, '42\n');
		for (const fixture of name === 'fibjs' ? ['load.cjs'] : ['load.cjs', 'load.mjs']) {
			assert.is(execute(file, [...args, join(root, 'test/fixtures', fixture)]).stdout, 'a b\n');
		}
	});
}

// On Windows, npm only takes an `.exe`, or the `.cmd` that it makes when it installs the package.
(process.platform === 'win32' ? test.skip : test)("it is npm's script-shell", () => {
	const cwd = mkdtempSync(join(tmpdir(), 'polyspawn-shell-npm-'));
	try {
		const build = 'rm -rf old && mkdir -p a/b && MODE=on node -p process.env.MODE > a/b/out && printf "[%s]"';
		writeFileSync(join(cwd, 'package.json'), JSON.stringify({ scripts: { build, fail: 'exit 7' } }));
		writeFileSync(join(cwd, 'old'), '');
		const npm = (...args) => execute('npm', ['run', '--silent', `--script-shell=${bin}`, ...args], { cwd });
		assert.is(npm('build', '--', "it's", '$HOME *').stdout, "[it's][$HOME *]");
		assert.equal([readFileSync(join(cwd, 'a/b/out'), 'utf8'), existsSync(join(cwd, 'old'))], ['on\n', false]);
		assert.is(npm('fail').status, 7);
	} finally {
		rmSync(cwd, { recursive: true });
	}
});

test.run();
