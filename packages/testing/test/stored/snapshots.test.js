import fs from 'node:fs';
import { runner } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { SAVINGS } from '../support/saving.js';
import { exists, makeFolder, read, withVariables } from '../support/setting.js';

const test = suite('snapshots');
const SCRIPT = 'printf "é😀\\n\\n# a\\tb \\r\\nstderr:\\n"; printf why >&2; exit 3';
const STORED = `polyspawn snapshot 1
exit code 3

stdout:
| é😀
|
"# a\\tb \\r"
| stderr:

stderr:
| why
\\ no final newline
`;

const saved = (content) => `${makeFolder({ 'a.snap': content })}/a.snap`;
const updating = (action) => withVariables({ POLYSPAWN_UPDATE: '1' }, action);

test('a missing snapshot fails under CI, and is written on request', async () => {
	const file = `${makeFolder()}/new/a.snap`;
	await withVariables({ CI: 'true' }, async () => {
		await fails(sh(SCRIPT).snapshot(file), 'is missing, and under CI none is written');
		assert.not.ok(exists(file));
		await updating(() => sh(SCRIPT).snapshot(file));
	});
	assert.is(read(file), STORED);
});

test('a missing snapshot is written elsewhere, with placeholders and without secrets', async () => {
	const file = `${makeFolder()}/a.snap`;
	const chain = () =>
		runner()
			.sandbox()
			.spawn('sh', ['-c', 'echo "$PWD/a" ~ pid $$ hunter2'], { redact: ['hunter2'] })
			.snapshot(file, { placeholders: { PID: /(?<=pid )\d+/ } });
	await withVariables({ CI: 'false' }, chain);
	assert.match(read(file), '| [SANDBOX]/a [HOME] pid [PID] ***\n');
	await chain();
});

test('any difference fails with a diff, and changes nothing', async () => {
	for (const [from, to] of [
		['exit 3', 'exit 4'],
		['b \\r', 'b\\r'],
		['why', '"why\\n"'],
		['>&2', ''],
	]) {
		const file = saved(STORED);
		await fails(sh(SCRIPT.replace(from, to)).snapshot(file), /differs[^@]*@@ line/);
		assert.is(read(file), STORED);
	}
});

const EDITS = {
	'text with separate accents': (text) => text.normalize('NFD'),
	'trimmed text': (text) => text.trimEnd(),
	'text with blanks and comments': (text) => `# a note\n\n${text.replaceAll('\n', ' \t\n')}\n`,
};
for (const [name, save] of Object.entries({ ...SAVINGS, ...EDITS })) {
	test(`a snapshot saved as ${name} reads the same, and an update leaves it alone`, async () => {
		const file = saved(save(STORED));
		await sh(SCRIPT).snapshot(file);
		await updating(() => sh(SCRIPT).snapshot(file));
		assert.is(fs.readFileSync(file).toString('hex'), Buffer.from(save(STORED)).toString('hex'));
	});
}

test('an accent that the program prints separately stays apart from one that it does not', async () => {
	const file = `${makeFolder()}/a.snap`;
	const printing = (input) => runner().spawn('cat', { input }).snapshot(file);
	await updating(() => printing('e\u0301'));
	await printing('e\u0301');
	await fails(printing('\u00e9'), 'differs');
});

test('a damaged snapshot fails by its line, and an update repairs it', async () => {
	const file = saved(STORED.replace('|\n', '<<<<<<< HEAD\n'));
	await fails(sh(SCRIPT).snapshot(file), 'a.snap:6: cannot read "<<<<<<< HEAD"');
	await fails(sh('true').snapshot(saved('polyspawn snapshot 1\nexit code 0\nstdout:')), 'has no "stderr:"');
	await updating(() => sh(SCRIPT).snapshot(file));
	assert.is(read(file), STORED);
});

test('an update replaces neither another kind of file nor a later version', async () => {
	for (const [content, message] of [
		['const precious = 1;', 'this is no snapshot'],
		['polyspawn snapshot 2', 'reads version 1, not 2'],
	]) {
		const file = saved(content);
		await fails(
			updating(() => sh('true').snapshot(file)),
			message,
		);
		assert.is(read(file), content);
	}
});

for (const [name, save] of Object.entries({ ...SAVINGS, 'trimmed text': EDITS['trimmed text'] })) {
	test(`an update of a snapshot saved as ${name} keeps every other byte`, async () => {
		const noted = `# why\n${STORED.replace('| é😀', '# kept\n| é😀  ')}`;
		const file = saved(save(noted.replace('code 3', 'code 0').replace('| why\n\\ no final newline', '| a\n| b\n| c')));
		await updating(() => sh(SCRIPT).snapshot(file));
		assert.is(fs.readFileSync(file).toString('hex'), Buffer.from(save(noted)).toString('hex'));
	});
}

test('an update that changes thousands of lines gives a snapshot that passes', async () => {
	const file = saved(STORED);
	await updating(() => sh('seq 2100').snapshot(file));
	await sh('seq 2100').snapshot(file);
});

test('a placeholder does not uncover a secret', async () => {
	const file = saved('');
	const chain = runner().spawn('echo 7 key-2024-abc', { redact: ['key-2024-abc'] });
	await updating(() => chain.snapshot(file, { placeholders: { N: /\d+/ } }));
	assert.match(read(file), '| [N] ***\n');
});

test('a command whose output is not read has no snapshot', async () => {
	const chain = runner().spawn('echo unseen', { stdio: 'ignore' });
	await fails(chain.snapshot(saved('polyspawn snapshot 1\nexit code 0\nstdout:\nstderr:')), 'no stdout to check');
});

export default test;
