import { assert, fileNeeds, test } from '#harness';
import { templateOf } from './_grammar.js';

fileNeeds('posix');

const SUBSTITUTION = '$(touch ran)';
const SUBSCRIPTED = `a[${SUBSTITUTION}]`;

/** A shell, a line that would evaluate the first value at V, and a second value with the output that it gives. */
const EVALUATING = [
	['bash', 'echo hi >&V', SUBSTITUTION, 1, 'hi'],
	['bash', 'a[V]=x; echo $a', SUBSTITUTION, 0, 'x'],
	['bash', 'a=([V]=x); echo $a', SUBSTITUTION, 0, 'x'],
	['bash', '[[ V -eq 7 ]] && echo same', SUBSCRIPTED, 7, 'same'],
	['bash', 'let n=V+1; echo $n', SUBSCRIPTED, 7, '8'],
	['bash', 'declare -i n; n=V; echo $n', SUBSCRIPTED, 7, '7'],
	['bash', 'declare -a a=V; echo $a', `(${SUBSTITUTION})`, "it's", "it's"],
	['bash', 'V() { echo called; }; read V <<<x; V', SUBSCRIPTED, 'name', 'called'],
	['bash', 'OPTIND=V; echo $OPTIND', SUBSCRIPTED, 7, '7'],
	['bash', 'read V <<<x; echo $name', SUBSCRIPTED, 'name', 'x'],
	['bash', 'printf V x', `-v${SUBSCRIPTED}`, '[%s]', '[x]'],
	['bash', 'test -v V && echo set', SUBSCRIPTED, 'PATH', 'set'],
	['bash', 'op=-v; [ "$op" V ] && echo set', SUBSCRIPTED, 'PATH', 'set'],
	['bash', 'has() { test $1 V; }; has -v && echo set', SUBSCRIPTED, 'PATH', 'set'],
	['bash', '{let,V}; echo $n', SUBSCRIPTED, 'n=7', '7'],
	['bash', 'jobs -x let n=V; echo $n', SUBSCRIPTED, 7, '7'],
	['zsh', 'integer n; for k n in a V; do echo $n; done', SUBSCRIPTED, 7, '7'],
	['zsh', 'zmodload zsh/datetime; strftime -s V %s 7; echo $name', SUBSCRIPTED, 'name', '7'],
	['zsh', 'zregexparse V a b', SUBSCRIPTED],
	['zsh', 'a=(x y); echo $a[V]', SUBSTITUTION, 2, 'y'],
	['zsh', 'echo .(V)', 'e:touch ran:'],
	['zsh', "a=(1); printf '%s %d' x V", SUBSCRIPTED, 7, 'x 7'],
	['zsh', 'a=(1); (exit V); echo $?', SUBSCRIPTED, 7, '7'],
	['zsh', 'a=(1); { : } always { printf -%d V }', SUBSCRIPTED, 7, '-7'],
	['zsh', 'echo {V}', '1..3', 'a,b', '{a,b}'],
	['ksh', '[ V -eq 7 ] && echo same', 'n=7', 7, 'same'],
	['sh', '[[ a == V ]]', '*'],
	['sh', '(true)# V', '\ntouch ran #'],
	['tcsh', 'set a = (x y); echo $a[V]', '`touch ran`', 2, 'y'],
	['tcsh', 'echo V', '\ntouch ran #', "it's!a", "it's!a"],
];

for (const [shell, line, hostile, harmless, output] of EVALUATING) {
	test(`${shell} is not given a value to evaluate in ${line}`, [`tool:${shell}`], async ({ run, throws, folder }) => {
		const call = (value) => run({ shell, cwd: folder, env: { HOME: folder } })(...templateOf(line.split('V'), value));
		throws(() => call(hostile), { name: 'TypeError', message: /raw\(\)|`env`/ });
		if (output) assert.is((await call(harmless)).stdout, output);
	});
}

test('a value in [[ ]] is an operand, even if it looks like something else', ['tool:bash'], async ({ run }) => {
	const bash = run({ shell: 'bash', reject: false });
	assert.is((await bash`[[ ${'-n'} == -n ]]`).exitCode, 0);
	assert.is((await bash`[[ abc =~ ${'a.c'} ]]`).exitCode, 1);
	assert.is((await bash`[[ 1 ${'-lt'} 2 ]]`).exitCode, 0);
});

test('a secret is masked where only a number can stand', ['tool:bash'], async ({ run }) => {
	const { command } = await run({ shell: 'bash', redact: ['271828'] })`[[ ${271828} -gt 0 ]]`;
	assert.is(command, "[[ '***' -gt 0 ]]");
});

test('eval is given the text, and runs it unless it was quoted once more', async ({ run, quote }) => {
	assert.is((await run({ shell: true })`eval ${'echo a; echo b'}`).stdout, 'a\nb');
	assert.is((await run({ shell: true })`eval echo ${quote('a; echo b')}`).stdout, 'a; echo b');
});

test('a line break in a template separates arguments, and \\n separates commands', async ({ run }) => {
	const joined = await run({ shell: true })`echo a
		echo b`;
	assert.is(joined.stdout, 'a echo b');
	assert.is((await run({ shell: true })`echo a\necho b`).stdout, 'a\nb');
});
