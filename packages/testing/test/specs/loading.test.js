import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { runFiles } from '../support/commands.js';
import { SAVINGS } from '../support/saving.js';

const test = suite('specs: loading');
const TEXT = '{\n"validations": [{"command": "echo é😀", "stdout": {"shouldBeExactly": "é😀\\n"}}]\n}\n';

const SAVED_AS = {
	...SAVINGS,
	'text with comments and trailing commas': (text) => `// a note\n${text.replace(/\n}\n$/, ', /* more */\n}')}`,
};

for (const [name, save] of Object.entries(SAVED_AS)) {
	test(`a spec, a script and a config saved as ${name} read as clean ones do`, async () => {
		const report = await runFiles({
			'a.clvr.json': save(TEXT),
			'b.clvr.js': save(`module.exports = ${TEXT}`),
			'clvr.config.json': save('{\n"parentDir": "dé"\n}\n'),
			'dé/x/': '',
		});
		assert.equal(report.errors, []);
		const results = report.specs.map(({ steps: [step] }) => `${step.status} ${step.directory} ${step.stdout}`);
		assert.equal(results, new Array(2).fill('passed dé/x é😀\n'));
	});
}

const step = (fields) => `{"validations": [\n{"command": "true", ${fields}}]}`;
const REFUSED = [
	['{\n"name": "a"\n"validations": []}', ':3:1: comma expected.'],
	["{\n'name': 1}", ':2:1: this is not JSON'],
	[step('"stdin": "C:\\dir"'), ':2:30: invalid escape'],
	['', ': the file is empty.'],
	['[]', ':1:1: expected an object, not [].'],
	['{}', ':1:1: "validations" is missing.'],
	['{"validations": []}', ':1:2: validations: the list is empty.'],
	['{"version": 2, "steps": []}', ':1:2: version: this release reads version 1, not 2. Update'],
	[step('"stdot": {}'), ':2:21: validations[0].stdot: unknown key "stdot". Did you mean "stdout"?'],
	[step('"stdout": {"shouldcontains": []}'), 'Did you mean "shouldContain"?'],
	[step('"files": {"a.txt": {"exists": true}}'), 'validations[0].files["a.txt"].exists: unknown key'],
	[step('"stdout": {}, "stdout": {}'), ':2:35: "stdout" is given twice'],
	[step('"retries": "2"'), 'retries: expected a whole number, not "2".'],
	[step('"timeout": -1'), 'timeout: expected 0 or more, not -1.'],
	[step('"custom": "check"'), 'only a .js or .ts spec can give'],
	[step('"stdout": {"shouldContainMatch": ["("]}'), 'shouldContainMatch: Invalid regular expression'],
	[step('"files": {"a": {"shouldExist": false, "isEmpty": true}}'), 'has no content to check'],
	[Buffer.from([0x7b, 0x0a, 0x22, 0xe9, 0x22]), ':2:2: the file is neither UTF-8 nor UTF-16'],
];

for (const [content, message] of REFUSED) {
	test(`a bad spec is refused with: ${message}`, async () => {
		const { ok, specs, errors } = await runFiles({ 'a.clvr.json': content });
		assert.equal([ok, specs], [false, []]);
		assert.match(errors[0].message, /^a\.clvr\.json:/);
		assert.match(errors[0].message, message);
	});
}

test('a bad config is refused before anything runs', async () => {
	const { specs, errors } = await runFiles({ 'a.clvr.json': TEXT, 'clvr.config.json': '{\n"parentdir": "a"}' });
	assert.equal(specs, []);
	assert.is(errors[0].message, 'clvr.config.json:2:1: parentdir: unknown key "parentdir". Did you mean "parentDir"?');
});

test('version 1, $schema and the results that clvr wrote are accepted', async () => {
	const stored = { $schema: 'schema.json', version: 1 };
	const spec = { ...stored, results: { '.': {} }, validations: [{ command: 'true' }] };
	assert.ok((await runFiles({ 'a.clvr.json': spec, 'clvr.config.json': stored })).ok);
});

const echo = (word) => `{ validations: [{ command: 'echo ' + ${word} }] }`;
const outputsOf = ({ specs, errors }) => [...errors, ...specs.map(({ steps }) => steps[0].stdout.trim())];

test('scripts written for clvr run as they are', async () => {
	const report = await runFiles({
		'a.clvr.ts': `import clvr, { CloverTest } from 'clvr';\nconst spec: CloverTest = ${echo('"ts"')};\nclvr(spec);`,
		'b.clvr.js': `const clvr = require('clvr').default;\nclvr(${echo('"one"')});\nclvr(${echo('"two"')});`,
		'c.clvr.js': `const clvr = require('clvr');
			clvr(${echo('"first"')}).then(([{ results }]) => clvr(${echo('results[0].status')}));`,
	});
	assert.equal(outputsOf(report), ['ts', 'one', 'two', 'first', 'passed']);
});

test('a script can export its specs, await, and import helpers, packages and built-ins', async () => {
	const report = await runFiles({
		'specs/a.clvr.ts': `
			import path from 'node:path';
			import { word } from './helper.js';
			import data from './data.json';
			import fromPackage from 'some-package';
			const name = await Promise.resolve(path.basename(import.meta.url));
			export default [${echo('word')}, ${echo('data.word')}, ${echo('fromPackage')}, ${echo('name')}];`,
		'specs/helper.ts': `export const word: string = 'helper';`,
		'specs/data.json': { word: 'data' },
		'node_modules/some-package/index.js': `module.exports = 'package';`,
	});
	assert.equal(outputsOf(report), ['helper', 'data', 'package', 'a.clvr.ts']);
});

test('a script that is broken, throws or has no spec is an error that names it', async () => {
	const { errors } = await runFiles({
		'a.clvr.ts': '\nconst = 1;',
		'b.clvr.js': '\n\nthrow new Error("oops");',
		'c.clvr.js': 'const unused = 1;',
		'd.clvr.js': `require('clvr')({ validation: [] });`,
		'e.clvr.js': `require('no-such-package');`,
	});
	const expected = [
		/^a\.clvr\.ts:2:7: /,
		/^b\.clvr\.js:3: oops/,
		/^c\.clvr\.js: it has no spec/,
		/"validations"\?/,
		/no-such-package/,
	];
	for (const [index, pattern] of expected.entries()) assert.match(errors[index].message, pattern);
});

export default test;
