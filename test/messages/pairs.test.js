import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { which } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fingerprint, richValue } from '../../conformance/cases/messages/_values.js';
import { findAllRuntimes } from '../../scripts/runtimes.js';

const test = suite('pairs of runtimes');
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const runtimes = findAllRuntimes();
const present = runtimes.filter(({ file }) => file);

// fibjs cannot import a module, so the values are handed over as CommonJS.
const folder = mkdtempSync(join(tmpdir(), 'polyspawn-pairs-'));
const values = join(folder, 'values.cjs');
writeFileSync(values, `${richValue}\n${fingerprint}\nmodule.exports = { richValue, fingerprint };`);
test.after(() => rmSync(folder, { recursive: true }));

const children = Object.fromEntries(
	present.map(({ name, file, args }) => [name, [file, ...args, here('echo.cjs'), values]]),
);
const expected = [richValue(), { plain: [1, 'é', null] }]
	.map((value) => fingerprint(value))
	.map((text) => ({ there: text, back: text }));

for (const parent of runtimes) {
	let report;
	for (const child of runtimes) {
		if (!parent.file || !child.file) {
			console.log(`not run: ${parent.name} parent, ${child.name} child`);
			continue;
		}
		test(`${parent.name} parent, ${child.name} child`, () => {
			const args = [...parent.args, here('parent.cjs'), JSON.stringify({ values, children })];
			report ??= JSON.parse(execFileSync(parent.file, args, { encoding: 'utf8' }));
			assert.equal(report[child.name], expected);
		});
	}
}

test('the polyglot example hears from every worker that is installed', () => {
	const PATH = [...present.map(({ file }) => dirname(file)), process.env.PATH].join(delimiter);
	const env = { ...process.env, PATH };
	const output = execFileSync(process.execPath, [here('../../examples/polyglot/index.cjs')], { env, encoding: 'utf8' });
	for (const program of ['node', 'deno', 'bun', 'fibjs', 'python3']) {
		assert.is(output.includes(`${program} found`), which(program, { env }) !== undefined, program);
	}
	assert.match(output, 'Commonest: all (4), one (4), for (3)');
});

test.run();
