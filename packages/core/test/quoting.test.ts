import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseTemplate } from '../src/call/template.ts';
import { showShellLine, writeShellLine } from '../src/quoting/line.ts';
import { quoteWord } from '../src/quoting/quote.ts';
import { identifyShell } from '../src/quoting/shells.ts';
import { check, host, textOf } from './properties.ts';

/** The words of a template that has the value at each §. */
function wordsOf(template: string, value: string) {
	const pieces = template.split('§');
	const raw = pieces.map((piece) => piece.replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
	const values = pieces.slice(1).map(() => value);
	return parseTemplate(Object.assign(pieces, { raw }), values, host);
}

const write = (shell: string, template: string, value: string, platform = 'linux') =>
	writeShellLine(wordsOf(template, value), identifyShell(shell, platform));

test('a shell is known by its name, whatever its folder, version or build', () => {
	const names = ['/opt/bash-5.2', 'zsh5', 'ksh93', 'mksh-static', 'C:\\Git\\BASH.EXE', '/bin/sh', 'my-wrapper'];
	assert.equal(
		names.map((name) => identifyShell(name).variants.join()),
		['bash', 'zsh', 'ksh', 'ksh', 'bash', 'ash,bash', 'ash,bash,ksh,zsh'],
	);
	assert.equal(
		['tcsh-6.24', 'bsd-csh', 'fish3', 'pwsh-preview', 'elvish', 'nu.exe'].map((name) => identifyShell(name).kind),
		['csh', 'csh', 'fish', 'powershell', 'rc', 'foreign'],
	);
});

test('a place is refused only for the shells that evaluate it', () => {
	assert.is(write('bash', 'echo $a[§]', 'a b'), "echo $a['a b']");
	assert.is(write('zsh', 'echo >&§', "it's"), "echo >&'it'\\''s'");
	for (const shell of ['zsh', 'unknown']) assert.throws(() => write(shell, 'echo $a[§]', 'a b'), /a subscript/);
	for (const shell of ['sh', 'unknown']) assert.throws(() => write(shell, 'echo >&§', "it's"), /target of >&/);
});

test('what only looks like a place that is evaluated takes any value', () => {
	for (const template of [
		'[[ $(wc -l < §) -gt 3 && § == a ]]',
		'export A=§; local b=§; c=(§); c[1]=§',
		"printf '%s %d' § 1",
		'echo let § -eq; scp § $host:§',
		'ls *.(a|§) §(N)',
		`echo \${a:-"b"} $((1 << 2)) \`date\` § # comment\necho §`,
	]) {
		for (const shell of ['bash', 'zsh']) assert.match(write(shell, template, 'a[$(b)]'), "'a[$(b)]'");
	}
});

test('after syntax that shells read differently, only a whole number is accepted', () => {
	for (const before of ["echo $'\\''", `echo "\${a:-'}'}"`, '(time case a in a) :;; esac);', 'echo $\\\n(', 'echo )']) {
		assert.throws(() => write('sh', `${before} §`, 'word'), /a line that has .* before it.*`env`/);
		assert.match(write('sh', `${before} §`, '12'), '12');
	}
});

test('a refusal does not show the value', () => {
	assert.throws(
		() => write('bash', 'let §', 'hunter2'),
		(error: Error) => /arithmetic/.test(error.message) && !error.message.includes('hunter2'),
	);
});

test('every reader comes to the end of any line, and keeps its syntax', () => {
	const syntax = textOf(
		[...' \n\'"\\`$(){}[]#;|&<>!=@%^,a', '§', 'case ', ' in ', 'for ', '[[ ', ' ]]', 'do', '$a'],
		1,
	);
	const shells = fc.constantFrom('sh', 'zsh', 'unknown', 'fish', 'csh', 'rc', 'cmd', 'pwsh');
	const bones = (text: string) => text.replace(/[ '"§x]/g, '');
	check(
		fc.property(syntax, shells, (text, shell) => {
			assert.is(bones(showShellLine(wordsOf(`a;${text}`, 'x'), shell)), bones(`a;${text}`));
		}),
		5000,
	);
});

test('a shell whose grammar is not known takes values only among plain words', () => {
	assert.is(write('elvish', 'echo § | cat', "it's $a"), "echo 'it''s $a' | cat");
	assert.is(write('nu', 'echo § --name=a', 'a b'), "echo 'a b' --name=a");
	assert.throws(() => write('nu', 'echo §', "it's"), /rules of this shell are not known/);
	assert.throws(() => write('rc', 'echo §§', 'a b'), /a longer word/);
	assert.throws(() => write('xonsh', 'echo @(§)', 'a'), /more than plain words/);
});

test('on Windows, PowerShell is not given a value that it would pass on unescaped', () => {
	for (const value of ['a&calc', 'a|b', '%PATH%', 'a" & calc', '', 'a b\\', 'a\nb', '--%']) {
		for (const template of ['npm §', '& "a b.cmd" §', '$a = wait-on (§)', 'if ($a) { npm -b § }']) {
			assert.throws(() => write('pwsh', template, value, 'win32'), /passes on unescaped/);
		}
		assert.throws(() => write('powershell', 'npm §', value), /passes on unescaped/);
		assert.ok(write('pwsh', 'Write-Output § > §; ./a.ps1 §; $a = §', value, 'win32'));
		if (value) assert.throws(() => quoteWord(identifyShell('pwsh', 'win32'), value), /unescaped/);
	}
	assert.is(write('pwsh', 'npm §', 'C:\\A & B (x86)', 'win32'), "npm 'C:\\A & B (x86)'");
	assert.is(write('pwsh', 'curl.exe §', 'a?b=%20&c', 'win32'), "curl.exe 'a?b=%20&c'");
	assert.throws(() => write('pwsh', 'curl.exe §', 'a" -o "b', 'win32'), /passes on unescaped/);
	assert.is(write('pwsh', 'npm §', 'a&"b'), `npm 'a&"b'`);
});

test('PowerShell takes a value as one string, and not as a command or a part of its syntax', () => {
	assert.is(write('pwsh', '$a = §; echo (§) §/b', 'calc'), "$a = 'calc'; echo ('calc') calc/b");
	for (const template of ['echo §.b', 'echo §§', 'echo "§"', "echo 'a'§", '<# § #>', 'a --% §', 'echo @"\n"\n§']) {
		assert.throws(() => write('pwsh', template, 'a b'), /cannot be quoted/);
	}
});

test('cmd takes no value in quotes, after ^ or in the name of a variable', () => {
	for (const template of ['echo "§"', 'echo ^§', 'echo %§%']) {
		assert.throws(() => write('cmd', template, 'a:b'), /cannot be quoted/);
	}
	assert.is(write('cmd', 'echo "a  b" %A%§%B%', 'a&b'), 'echo "a  b" %A%^"a^&b^"%B%');
});

test.run();
