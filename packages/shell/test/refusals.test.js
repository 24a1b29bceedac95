// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is shell syntax
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { ShellSyntaxError, sh } from '../src/index.ts';
import { fails, makeFolder, readFolder, runText } from './support/setting.js';

const test = suite('refusals');

const REFUSED = [
	['[[ -f x ]]', 1, '`[[ … ]]`'],
	['((i++))', 1, '`((…))`'],
	['for ((;;)); do :; done', 5, '`for ((…))`'],
	['function f { :; }', 1, '`function`'],
	['select x in a; do :; done', 1, '`select`'],
	['a=(1 2)', 1, 'array'],
	['a[1]=2', 1, 'array'],
	['a+=b', 1, '`+=`'],
	['echo ${a[0]}', 6, 'array'],
	['echo "${a/b/c}"', 7, 'replacement'],
	['echo ${a:1}', 6, 'substring'],
	['echo ${a^^}', 6, 'case conversion'],
	['echo ${!a}', 6, 'indirection'],
	['echo $((2 ** 3))', 6, '`**`'],
	['echo $((i++))', 6, '`++`'],
	['cat <(echo)', 5, 'process substitution'],
	['cat < <(echo)', 7, 'process substitution'],
	['cat <<< a', 5, 'here-string'],
	['echo &> f', 6, '`&>`'],
	['echo >& f', 6, '`>&`'],
	['echo |& cat', 6, '`|&`'],
	['echo 10> f', 6, 'above 9'],
	['echo !(a)', 6, 'extended glob'],
	['case a in a) :;& esac', 15, '`;&`'],
	['echo `[[ a ]]`', 7, '`[[ … ]]`'],
	['false && declare -i x', 10, '`declare`'],
	['shopt -s globstar', 1, '`shopt`'],
	['read -n 1 x', 1, '`read -n`'],
	['set -eo physical', 1, '`set -o physical`'],
	['trap : ERR', 1, '`trap ERR`'],
	['echo {1..9999999999}', 6, 'more than 100000 words'],
	['echo "a', 6, 'never closed'],
	['if :; then :', 13, 'expected `fi`'],
	['echo a; ; echo b', 9, 'unexpected `;`'],
	['done', 1, 'unexpected `done`'],
];

for (const [source, column, name] of REFUSED) {
	test(source, async () => {
		const cwd = makeFolder();
		const error = await fails(
			() => sh({ cwd }).session().run(`touch ran\n${source}`),
			name,
			`line 2, column ${column}:`,
		);
		assert.instance(error, ShellSyntaxError);
		assert.equal([error.name, error.line, error.column, readFolder(cwd)], ['ShellSyntaxError', 2, column, {}]);
	});
}

test("a function may have the name of another shell's command", async () => {
	assert.is((await runText('let() { echo mine; }; let x')).stdout, 'mine\n');
});

test('what `eval` and `.` read is refused before any of it runs', async () => {
	for (const script of ['eval "$(cat lib)"', '. ./lib']) {
		const { stdout, stderr, exitCode } = await runText(`${script}; echo after`, { lib: 'echo a\n[[ b ]]' });
		assert.equal([stdout, exitCode], ['', 2]);
		assert.match(stderr, 'line 2, column 1: the conditional');
	}
});

test('a here-document whose end is only missed by white space is refused', async () => {
	for (const end of ['  E', 'E ', '\tE']) {
		await fails(() => runText(`cat <<E\na\n${end}\necho b`), 'line 3, column 1', 'does not end its here-document');
	}
	assert.is((await runText('cat <<E\n E\nE\ncat <<E\nb')).stdout, ' E\nb');
});

test('100 levels of nesting run, and more are refused', async () => {
	for (const [open, close] of [
		['( ', ' )'],
		['{ ', '; }'],
		['echo "$(', ')"'],
		['if :; then ', '; fi'],
	]) {
		const nest = (depth) => `${open.repeat(depth)}echo a${close.repeat(depth)}`;
		assert.is((await runText(nest(100))).stdout, 'a\n');
		await fails(() => runText(nest(20_000)), 'nesting more than 100 levels');
	}
	for (const [open, close] of [
		['${x:-', '}'],
		['$((', '))'],
		['{a,', '}'],
	]) {
		await fails(() => runText(`echo ${open.repeat(2000)}1${close.repeat(2000)}`), 'nesting more than 100 levels');
	}
	assert.match((await runText(`echo $((${'('.repeat(2000)}1${')'.repeat(2000)}))`)).stderr, 'more than 100 levels');
});

test("another shell's command that is left to fail says that this shell lacks it", async () => {
	for (const name of ['ulimit', 'declare', 'let']) {
		const { stdout, stderr } = await runText(`PATH=; ${name} a || echo $?`);
		assert.is(stdout, '127\n');
		assert.match(stderr, `"${name}" is a built-in of other shells. The portable shell does not have it.`);
	}
});

test('a built-in that this shell has is not said to be missing', async () => {
	assert.match((await runText('PATH=/nowhere; exec cd /')).stderr, '"cd" is a built-in of shells, not a program.');
});

test('no hint for a missing command gives advice that is meant for `run`', async () => {
	for (const script of ['history', '"cd a"', '"~/a"', '"a=1"', '"some thing"', 'PATH=/nowhere node', 'local-tool']) {
		const tool = 'mkdir -p node_modules/.bin; cp "$(command -v env)" node_modules/.bin/local-tool';
		const { stderr, exitCode } = await runText(`${script === 'local-tool' ? tool : ''}\n${script}`);
		assert.is(exitCode, 127);
		assert.not.match(stderr, /shell: true|option|preferLocal|Only a shell|use a template/);
	}
});

export default test;
