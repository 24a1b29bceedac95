import { runSpecs } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { assertGone } from '../support/checks.js';
import { block, command, messages, runPage, statuses } from '../support/commands.js';
import { exists, makeFolder, read } from '../support/setting.js';

const test = suite('pages: running');

test('the commands of a page share one shell, in a sandbox that is then removed', async () => {
	const page = [
		block('# Set up', '$ mkdir a && cd a', '', '$ NAME=you', '$ cat <<EOF > file', '> hello $NAME', '> EOF'),
		block('$ cat file; sh -c "echo err >&2; echo out; exit 3"', '? 3', 'hello you', 'err', 'out'),
		block('$ pwd; echo ~; false', '[SANDBOX]/a', '[HOME]', '? 1', '$ echo "[SAND""BOX]" "$PWD" | wc -w', '[..]2'),
	];
	const { ok, specs, folder } = await runPage(page.join('\nText.\n\n'));
	assert.equal([ok, specs[0].steps.length, specs[0].sandbox, exists(folder, 'a')], [true, 6, undefined, false]);
});

const FITS = [
	[true, 'a[..]c[..]', 'abcc'],
	[true, 'a: [..]', 'a: '],
	[true, '...|b|...|d', 'a|b|c|d'],
	[true, 'a|...|b', 'a|b'],
	[true, 'red', '\\033[31mred\\033[0m \\r||'],
	[false, 'a[..]', 'a|b'],
	[false, 'ab[..]bc', 'abc'],
	[false, 'a|...|a', 'a'],
	[false, '...|b|...|b|...', 'a|b|c'],
	[false, 'a.c', 'abc'],
	[false, 'a', ' a'],
	[false, 'a|b', 'a||b'],
	[false, '', 'a'],
	[false, 'a', ''],
];

test('wildcards fit what they should, and nothing else does', async () => {
	const lines = FITS.flatMap(([, expected, printed]) => [
		`$ printf '${printed.replaceAll('|', '\\n')}'`,
		...expected.split('|'),
	]);
	const { specs } = await runPage(block(...lines));
	assert.equal(
		specs[0].steps.map(({ status }) => status === 'passed'),
		FITS.map(([fits]) => fits),
	);
});

test('blocks are found in lists, quotes and comments, and not inside other blocks', async () => {
	const inside = (margin) => block('$ echo a', 'a').replace(/^(?=.)/gm, margin);
	const passedOver = [
		`\`\`\`\`md\n${block('$ false')}\`\`\`\`\n`,
		block('$ false').replace('console', 'console no-run'),
		'```sh\n$ false\n```\n',
	];
	const found = [
		`1. Step\n\n${inside('   ')}`,
		inside('> '),
		`<!--\n${inside('')}-->\n`,
		'~~~ Console title="a"\n$ true\n~~~',
	];
	const { specs } = await runPage([...passedOver, ...found].join('\n'));
	assert.is(statuses(specs[0].steps), 'passed passed passed passed');
});

test('a page with no command, an open block or stray output is an error', async () => {
	const pages = {
		'page.md: it has no command': '# Title\n\n```sh\n$ ls\n```\n',
		'page.md:1: this block is never closed': '```console\n$ true\n',
		'page.md:2: "$ls" is the output of no command': block('$ls', '$ true'),
	};
	for (const [message, page] of Object.entries(pages)) assert.match((await runPage(page)).errors[0].message, message);
});

test("a page starts with a copy of its .in folder, and can run its package's commands", async () => {
	const cwd = makeFolder({
		'package.json': { name: '@me/greet', bin: 'cli.cjs' },
		'cli.cjs': 'console.log("hello " + process.argv[2]);',
		'docs/guide.in/name': 'you',
		'docs/guide.md': block('$ greet "$(cat name)"; rm name', 'hello you'),
	});
	assert.ok((await runSpecs({ cwd, specs: ['docs/guide.md'] })).ok);
	assert.is(read(cwd, 'docs/guide.in/name'), 'you');
});

test('a command that hangs or cannot be parsed fails, even under update, and nothing is left', async () => {
	const daemon = '$ sh -c "sleep 600 > /dev/null 2>&1 & echo \\$! > pid"';
	const [{ steps, sandbox }] = (await runPage(block(daemon, '$ echo "open', '$ true'), { update: true })).specs;
	assert.is(statuses(steps), 'passed failed skipped');
	await assertGone(read(sandbox, 'pid').trim());
	const { specs } = await runPage(block('$ sleep 600'), { update: true, timeout: 20 });
	assert.match(messages(specs[0].steps[0]), 'did not end within 20 ms');
});

test('the command names the line, shows a diff, keeps the sandbox, and updates', async () => {
	const files = { 'a.md': `# A\n${block('$ echo took 5 ms; echo new', 'took [..] ms', 'old')}` };
	await Promise.all([
		command(files, 'a.md')
			.code(1)
			.stdout(
				/FAIL a\.md: line 3: \$ echo took[^@]*@@ line 1\n +took \[\.\.\] ms\n +- old\n +\+ new\n\nThe sandbox of a\.md is kept: /,
			),
		command(files, 'a.md', '--update').stdout('updated').file('a.md', 'took [..] ms\nnew\n'),
	]);
});

test('a block is run however its fence is dressed', async () => {
	const dressed = ['console{1}', 'console:a.sh', ' {.console}', 'console title="to ignore or not"'];
	const blocks = dressed.map((info) => block('$ false').replace('console', info));
	const commented = ['<!-- ```console\n$ false\n```\n-->\n', '<!--\n```console\n$ false\n``` -->\n'];
	const { specs } = await runPage([...commented, ...blocks].join('\n'));
	assert.is(statuses(specs[0].steps), 'failed failed failed failed failed failed');
});

test('a block that lacks its end does not hide the next', async () => {
	for (const open of ['```js', '> ```js', '    ```']) {
		const { errors } = await runPage(`${block('$ true')}${open}\n\n${block('$ false')}`);
		assert.match(errors[0].message, 'page.md:4: this block is not closed before that of line 6');
	}
});

test("a package's command that is not executable yet runs as its first line says", async () => {
	const cwd = makeFolder({
		'package.json': { bin: { greet: 'bin/greet' } },
		'bin/greet': '#!/usr/bin/env sh\necho "hello $1"\n',
		'guide.md': block('$ greet you', 'hello you'),
	});
	assert.ok((await runSpecs({ cwd, specs: ['guide.md'] })).ok);
});

export default test;
