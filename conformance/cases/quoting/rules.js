import { assert, test } from '#harness';

/** The arguments of a template call with one value. */
const around = (before, after, value) => [Object.assign([before, after], { raw: [before, after] }), value];

test('a value is refused where no quoting could keep it text', ['posix'], ({ run, throws }) => {
	for (const [before, after] of [
		['echo \\`echo ', '\\`'],
		['echo $(( ', ' ))'],
		['(( ', ' ))'],
		['echo $[', ']'],
		['echo $\\{unset:-', '}'],
		["echo $'", "'"],
		['echo # ', ''],
		['cat <<END\\n', '\\nEND'],
		['echo \\\\', ''],
		['echo $', ''],
	]) {
		throws(() => run({ shell: true })(...around(before, after, 'value')), { name: 'TypeError', message: /raw\(\)/ });
	}
});

test('each item of an array is one word, and an empty string is one too', ['posix'], async ({ run }) => {
	assert.is((await run({ shell: true })`printf '[%s]' ${['a b', '', '*', 7]}`).stdout, '[a b][][*][7]');
});

test("another run's output stays text", ['posix'], async ({ run }) => {
	const first = await run('echo', ['$(echo run); exit 3']);
	assert.is((await run({ shell: true })`printf %s ${first}`).stdout, '$(echo run); exit 3');
});

test("a value in the program's place is never syntax", ['posix'], async ({ run, rejects }) => {
	for (const value of ['true; true', 'A=b', 'while']) await rejects(run({ shell: true })`${value}`, { exitCode: 127 });
	await rejects(run({ shell: true })`${'A'}=b`, { exitCode: 127 });
});

test('raw() lets one value be syntax, and only that one', ['posix'], async ({ run, raw }) => {
	assert.is((await run({ shell: true })`echo ${'a|b'} ${raw('| tr a-z A-Z')}`).stdout, 'A|B');
	assert.is((await run('echo', ['$((1 + 1))', raw('$((1 + 1))')], { shell: true })).stdout, '$((1 + 1)) 2');
});

test('a value after raw() is quoted for what raw() left open', ['posix'], async ({ run, raw }) => {
	assert.is((await run({ shell: true })`printf %s ${raw('"')}${'$(echo run)'}${raw('"')}`).stdout, '$(echo run)');
});

test('an object cannot pass for raw() by its shape', ({ run, raw, throws }) => {
	const copy = JSON.parse(JSON.stringify(raw('; echo run')));
	throws(() => run({ shell: true })`echo ${copy}`, { name: 'TypeError' });
});

test('quote: false makes every value syntax', ['posix'], async ({ run }) => {
	assert.is((await run({ shell: true, quote: false })`echo ${'a; echo b'}`).stdout, 'a\nb');
});

test('without a shell nothing is quoted, and raw() is plain text', async ({ run, fixture, raw }) => {
	assert.is((await run(...fixture('args', "it's", raw('$HOME *')))).stdout, "[it's]\n[$HOME *]");
});

test('a NUL is refused wherever it is', ({ run, quote, raw, throws }) => {
	for (const action of [
		() => quote('a\0b'),
		() => run('a\0b'),
		() => run('echo', ['a\0b']),
		() => run({ shell: true })`echo ${'a\0b'}`,
		() => run({ shell: true })`echo ${raw('a\0b')}`,
		() => run('echo', { env: { NAME: 'a\0b' } }),
		() => run('echo', { env: { [['A', 'B'].join('\0')]: 'value' } }),
		() => run('echo', { cwd: 'a\0b' }),
	]) {
		throws(action, { name: 'TypeError', message: /NUL|null byte/ });
	}
});

test('quote() knows PowerShell', ({ quote }) => {
	for (const shell of ['pwsh', 'C:\\Windows\\PowerShell.exe']) {
		assert.equal(
			['plain', '', '$env:PATH', "it's", 'it\u2019s', '-flag', '1kb'].map((text) => quote(text, shell)),
			['plain', "''", "'$env:PATH'", "'it''s'", "'it\u2019\u2019s'", "'-flag'", "'1kb'"],
		);
	}
});

test('quote() knows cmd, and refuses the line break that it cannot carry', ({ quote, throws }) => {
	assert.equal(
		['plain', '', 'a&b', '%PATH%', 'a"b', 'a b\\'].map((text) => quote(text, 'cmd.exe')),
		['plain', '^"^"', '^"a^&b^"', '^"^%PATH^%^"', '^"a^"^"b^"', '^"a^ b\\\\^"'],
	);
	throws(() => quote('a\nb', 'cmd'), { name: 'TypeError', message: /line break/ });
});

test('escapedCommand can be pasted into a shell', ['posix'], async ({ run }) => {
	const { escapedCommand, stdout } = await run('printf', ['[%s]', "it's", '$HOME', '', 'a b']);
	assert.is((await run(escapedCommand, { shell: true })).stdout, stdout);
});
