import fs from 'node:fs';
import { runSpecs } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { block, runPage } from '../support/commands.js';
import { SAVINGS } from '../support/saving.js';
import { makeFolder, read } from '../support/setting.js';

const test = suite('pages: updating');
const printing = (lines) => `$ printf '${lines.replaceAll('|', '\\n')}\\n'`;
const hexOf = (content) => Buffer.from(content).toString('hex');

/** Updates a page, checks that it then passes, and gives its bytes. */
async function update(page) {
	const { ok, folder } = await runPage(page, { update: true });
	assert.ok(ok && (await runSpecs({ cwd: folder, specs: ['page.md'] })).ok);
	return fs.readFileSync(`${folder}/page.md`);
}

const MERGES = [
	['at [..]|old|end [..]', 'at 1|new|more|end 2', 'at [..]|new|more|end [..]'],
	['version 1|...|bye', 'version 2|a|b|bye', 'version 2|...|bye'],
	['...|total 1', 'a|b|total 2', '...|total 2'],
	['...|found 1|...', 'a|found 2|b', '...|found 2|...'],
	['took [..] ms for 3 files', 'took 12 ms for 4 files', 'took [..] ms for 4 files'],
	['took [..] ms', 'it failed', 'it failed'],
	['a|gone|b', 'a|b', 'a|b'],
	['x', 'a||# b|# c', 'a||# b|[..]# c'],
	['x', 'a|```js|\\357\\273\\277b', 'a|[..]```js|b'],
	['x', '> a|$ b|...|```|c\\rd|? 1', '[..]> a|[..]$ b|[..]...|[..]```|c[..]d|[..]? 1'],
];

test('only what differs is rewritten, wildcards stay, and no output turns into syntax', async () => {
	const pageOf = (column) => block(...MERGES.flatMap((row) => [printing(row[1]), ...row[column].split('|'), '']));
	assert.is(String(await update(pageOf(0))), pageOf(2));
});

test('an exit code is added, changed where it stands, or removed', async () => {
	const before = block('$ echo a; false', '$ echo b; (exit 2)', 'old', '? 1', '$ echo c', '? 1', 'old');
	assert.is(
		String(await update(before)),
		block('$ echo a; false', '? 1', 'a', '$ echo b; (exit 2)', 'b', '? 2', '$ echo c', 'c'),
	);
});

for (const [name, save] of Object.entries(SAVINGS)) {
	test(`a page saved as ${name} reads the same, and keeps every other byte`, async () => {
		const page = (...lines) =>
			`Title é  \n\n> \`\`\`console\n> ${printing('kept|é😀||end')}\n> kept  \n${lines.join('\n')}\n> \`\`\`\nNo newline`;
		assert.is(hexOf(await update(save(page('> old')))), hexOf(save(page('> é😀', '>', '> end'))));
	});
}

test('an update writes through a link, keeps the mode, and leaves no other file', async () => {
	const cwd = makeFolder({ 'real.md': block('$ echo new') });
	fs.chmodSync(`${cwd}/real.md`, 0o640);
	fs.symlinkSync('real.md', `${cwd}/link.md`);
	await runSpecs({ cwd, specs: ['link.md'], update: true });
	assert.equal([read(cwd, 'real.md'), fs.statSync(`${cwd}/real.md`).mode & 0o777], [block('$ echo new', 'new'), 0o640]);
	assert.equal([...fs.readdirSync(cwd)].sort(), ['link.md', 'real.md']);
});

test('an update neither writes down a program that cannot start nor overwrites an edit', async () => {
	for (const page of [block('$ no-such-program', 'output'), block('$ echo true > tool; ./tool', 'output')]) {
		const { ok, folder } = await runPage(page, { update: true });
		assert.equal([ok, read(folder, 'page.md')], [false, page]);
	}

	const cwd = makeFolder();
	fs.writeFileSync(`${cwd}/a.md`, block(`$ echo new; echo edit >> '${cwd}/a.md'`));
	const { errors } = await runSpecs({ cwd, specs: ['a.md'], update: true });
	assert.match(errors[0].message, 'was changed while its commands ran');
	assert.match(read(cwd, 'a.md'), /edit\n$/);
});

test('an update does not take the text after an open block for its output', async () => {
	for (const next of ['```js\ncode\n```\n', '```\nplain\n```\n\n```js\ncode\n```\n']) {
		const page = `\`\`\`console\n$ echo a\na\n\nA chapter.\n\n${next}`;
		const { errors, folder } = await runPage(page, { update: true });
		assert.match(errors[0].message, 'is not closed');
		assert.is(read(folder, 'page.md'), page);
	}
});

test('a comment before a command is no output of the one before, and stays', async () => {
	const page = (...output) =>
		block('$ cd .', '', '# One', '$ echo "# a"; false', ...output, '', '# Two', '#', '$ true');
	assert.is(String(await update(page('old'))), page('? 1', '# a'));
});

export default test;
