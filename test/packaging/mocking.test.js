// Runs the project in mocking/ under each test runner, with the library installed from its tarballs.
import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import cases from './mocking/cases.cjs';
import { execute } from './setup/execute.js';
import { createFolder } from './setup/project.js';
import { installedProject } from './setup/tarballs.js';

const test = suite('mocks');
const here = (path) => realpathSync(fileURLToPath(new URL(path, import.meta.url)));
const { entries, surroundings } = cases;
const shared = Object.keys(surroundings).length;
let cwd;

test.before(async () => {
	cwd = join(await installedProject(), 'mocking');
	cpSync(here('mocking'), cwd, { recursive: true });
	writeFileSync(join(cwd, 'package.json'), '{}');
	mkdirSync(join(cwd, 'node_modules'));
	for (const name of ['esmock', 'vitest']) {
		symlinkSync(here(`node_modules/${name}`), join(cwd, 'node_modules', name), 'junction');
	}
	entries.forEach(writeApplication);
});

/** The code under test, in both formats. Its tool does not exist, so a mock that is passed over fails the test. */
function writeApplication({ id, name, syncName, app }) {
	const functions = `
		const version = async () => (await library.${name}('no-such-tool', ['--version'])).stdout;
		const versionSync = (options) => library.${syncName}('no-such-tool', ['--version'], options).stdout;\n`;
	const names = '{ library, version, versionSync }';
	writeFileSync(join(cwd, `${app}.mjs`), `import * as library from '${id}';${functions}export ${names};`);
	writeFileSync(join(cwd, `${app}.cjs`), `const library = require('${id}');${functions}module.exports = ${names};`);
}

async function node(...args) {
	return (await execute(process.execPath, args, { cwd, env: { NODE_EXTRA_CA_CERTS: undefined } })).stdout;
}

async function jest(format, ...flags) {
	const cacheDirectory = createFolder(`jest-${format}`);
	const config = { testRegex: `jest-${format}`, transform: {}, testTimeout: 60_000, cacheDirectory, watchman: false };
	const report = await node(...flags, here('node_modules/jest/bin/jest.js'), '--json', '-c', JSON.stringify(config));
	return JSON.parse(report).numPassedTests;
}

const nodeTest = async (...args) => Number(/^# pass (\d+)$/m.exec(await node('--test-reporter=tap', ...args))?.[1]);
const assertPassed = (passed, perEntry) => assert.is(passed, perEntry * entries.length);

test('Jest, as CommonJS', async () => assertPassed(await jest('cjs'), (process.getBuiltinModule ? 7 : 6) + shared));

test('Jest, as ES modules', async () => assertPassed(await jest('esm', '--experimental-vm-modules'), 2 + shared));

test('vitest, with the library inlined and without', async () => {
	const report = await node(here('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json');
	assertPassed(JSON.parse(report).numPassedTests, 7 + 2 * shared);
});

test('node:test', async () => {
	const args = ['--experimental-test-module-mocks', 'node-test.spec.mjs'];
	assertPassed(await nodeTest(...args), 4 + shared);
	assertPassed(await nodeTest(...args, 'mock-first'), 1);
});

test('esmock', async () => assertPassed(await nodeTest('esmock.spec.mjs'), 4 + shared));

test.run();
