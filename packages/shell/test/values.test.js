// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is shell syntax
import { raw } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { sh } from '../src/index.ts';
import { capabilities, fails, makeFolder, readFolder, tool } from './support/setting.js';

const test = suite('values');
const AWKWARD = [
	'a  b',
	'*',
	'~',
	'{a,b}',
	'$HOME',
	'$(touch x)',
	'`touch x`',
	'; touch x',
	"'",
	'"',
	'\\',
	'a\nEND\nb',
	'#',
	'',
];

test('a value is the same text wherever it stands', async () => {
	const cwd = makeFolder({ file: '' });
	for (const value of AWKWARD) {
		const { stdout } = await sh({ cwd })`
			x=${value}
			printf '[%s]' ${value} "${value}" '${value}' "$x" \${u:-${value}} "$(printf %s ${value})" "\`printf %s ${value}\`"
			eval "printf '[%s]' ${value}"
			for item in ${value}; do case "$item" in ${value}) printf '[%s]' "$item";; esac; done
			trap "printf '[%s]' ${value}" EXIT
			cat <<-END; cat <<-'END' # ${value}
				[${value}]
			END
				[${value}]
			END`;
		assert.is(stdout, `${`[${value}]`.repeat(10)}\n[${value}]\n[${value}]`);
	}
	assert.equal(readFolder(cwd), { file: '' });
});

test('a program gets each value as one argument', async () => {
	assert.equal(await sh`${tool} args ${AWKWARD} ${7}`.json(), [...AWKWARD, '7']);
});

test('a value is never syntax', async () => {
	const quiet = sh({ cwd: makeFolder(), reject: false });
	for (const value of ['x=1', 'if', 'echo a', '!']) assert.is((await quiet`${value}`).exitCode, 127);
	assert.is(await quiet`echo ${2}> f; cat f`.text(), '2');
	assert.is(await quiet`x=a; echo $x${'y'} $${'x'} {1..${3}}`.text(), 'ay $x {1..3}');
	assert.is(await quiet`case abc in ${'a*'}) echo wrong;; ${'a'}*) echo right;; esac`.text(), 'right');
	assert.is(await quiet`echo $((${-4} * ${'2'}))`.text(), '-8');
	assert.match((await quiet`echo $((${'x = 1'}))`).stderr, 'must be an integer');
});

test('an array is several words, a result its stdout, and `raw()` is script', async () => {
	const result = await sh`echo 'a  b'`;
	assert.is(await sh`printf '[%s]' -${['x y', 1]}- ${[]} ${result} ${raw('{c,d}')}`.text(), '[-x y][1-][a  b][c][d]');
	await fails(() => sh({ cwd: makeFolder() })`echo > ${['a', 'b']}`, 'takes one file');
});

test("a backslash is the shell's, except where JavaScript needs it", async () => {
	assert.is(await sh`x=1; printf '%s\n' \${x} \$x \\ 'C:\users' \`echo y\``.text(), '1\n$x\n\\\nC:\\users\ny');
});

test('bytes or a stream may follow `<`', async () => {
	async function* chunks() {
		yield 'a\nb';
		yield Uint8Array.of(99);
	}
	assert.equal([...(await sh`cat < ${Uint8Array.of(0, 255, 10)}`.bytes())], [0, 255, 10]);
	assert.is(await sh`{ read x; ${tool} upper; echo $x; } < ${chunks()}`.text(), 'BCa');
	if (capabilities.webStreams) assert.is(await sh`cat < ${new Blob(['web']).stream()}`.text(), 'web');
	if (capabilities.nodeStreams)
		assert.is(await sh`cat < ${require('node:stream').Readable.from(['node'])}`.text(), 'node');
});

test('a stream that fails makes the script fail', async () => {
	async function* broken() {
		yield 'a\n';
		throw new Error('the source broke');
	}
	await fails(() => sh`cat < ${broken()}`, 'the source broke');
	await fails(() => sh`${tool} upper < ${broken()}`, 'the source broke');
});

test('any other value is refused', async () => {
	for (const value of [undefined, null, true, {}, [['a']]])
		await fails(() => sh`echo ${value}`, 'A value in a template must be');
	await fails(() => sh`echo ${Promise.resolve()}`, '`await` it first');
	await fails(() => sh`echo ${'a\0b'}`, 'null bytes');
	await fails(() => sh`echo ${new Uint8Array(1)}`, 'can only follow `<`');
	await fails(() => sh('echo a'), 'takes a template');
});

test('a trap or an alias that holds a value is not listed, and can still be found', async () => {
	await fails(() => sh`trap "echo ${'v'}" INT; trap`, 'cannot be listed');
	await fails(() => sh`alias a="echo ${'v'}"; alias`, 'cannot be listed');
	assert.equal(await sh`alias a="echo ${'v'}"; command -v a; type a`.lines(), ['a', 'a is an alias']);
});

test("a value is no alias's name", async () => {
	await fails(() => sh`alias ${'ls=echo injected'}=true`, 'a name cannot be a value');
});

test('a value can name the conditions of `trap`', async () => {
	assert.is(await sh`trap "echo ${'a;b'}" ${['INT', 'EXIT']}`.text(), 'a;b');
	assert.is(await sh`trap -- "echo ${'a;b'}" ${0}`.text(), 'a;b');
});

export default test;
