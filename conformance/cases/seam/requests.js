import { assert } from '#harness';
import { expect, testBothWays } from './_direct.js';

// Every field of a request reaches the child as it is, however odd or empty, and every ending comes back.

const ODD_WORDS = ['', ' ', 'a b', '$HOME', '"', "'", '\\', '*', '~', 'a\nb', '-x', '=', 'é😀', '%PATH%', ''];

testBothWays('odd and empty arguments arrive one for one', [], async ({ printed, fixture }) => {
	const expected = ODD_WORDS.map((word) => `[${word}]\n`).join('');
	expect(
		await printed(fixture('args', ...ODD_WORDS)),
		expected,
		'An argument was dropped, split, expanded or re-encoded.',
	);
});

testBothWays('a long argument and a long variable arrive whole', ['posix'], async ({ printed, sh }) => {
	const long = 'x'.repeat(70_000);
	const env = { inherit: true, variables: { LONG: long } };
	const lengths = await printed(sh('printf %s "$1" | wc -c; printf %s "$LONG" | wc -c', long), { env });
	expect(lengths.trim().split(/\s+/), ['70000', '70000'], 'The argument, or the variable, was cut short.');
});

testBothWays('variables are added, removed and inherited', [], async ({ printed, fixture }) => {
	const command = fixture('env:ADDED', 'env:NO_COLOR');
	const seen = (variables) => printed(command, { env: { inherit: true, variables } });
	expect(await printed(command), '(unset)\n1\n', 'With no `env`, the environment was not inherited.');
	expect(await seen({ ADDED: 'a' }), 'a\n1\n', 'A variable was not added, or the others were not inherited.');
	expect(await seen({ NO_COLOR: 'new' }), '(unset)\nnew\n', 'An inherited variable was not replaced.');
	expect(await seen({ NO_COLOR: undefined }), '(unset)\n(unset)\n', 'A variable that is `undefined` was not removed.');
});

/** The variables of a child whose environment starts from nothing. macOS adds one of its own to every process. */
async function variablesOf({ printed }, variables) {
	const lines = (await printed(['/usr/bin/env', []], { env: { inherit: false, variables } })).split('\n');
	return lines.filter((line) => line !== '' && !line.startsWith('__CF_')).sort();
}

testBothWays('an environment that does not inherit holds only what it is given', ['posix'], async (context) => {
	expect(await variablesOf(context, { ONLY: 'a' }), ['ONLY=a'], 'Variables were inherited, or added.');
	expect(await variablesOf(context, {}), [], 'An empty environment was taken for none.');
});

testBothWays('odd and empty values of variables arrive as they are', ['posix'], async (context) => {
	const variables = { EMPTY: '', EQUALS: 'a=b=', SPACES: ' a ', QUOTES: `"'$HOME\\`, WIDE: 'é😀' };
	const expected = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
	expect(await variablesOf(context, variables), expected.sort(), 'A value was dropped, trimmed, split or expanded.');
});

testBothWays('odd names of variables arrive as they are', ['posix'], async (context) => {
	const names = ['a.b', 'a-b', 'a b', '1st', 'é', 'case', 'CASE', 'constructor'];
	const seen = await variablesOf(context, Object.fromEntries(names.map((name) => [name, 'set'])));
	expect(seen, names.map((name) => `${name}=set`).sort(), 'A name was dropped, or two were taken for one.');
});

testBothWays('a program and a cwd may have odd names', ['posix'], async ({ printed, files }) => {
	const cwd = await files.makeFolder(`a b'é%20$x`);
	const tool = await files.writeExecutable(`${cwd}/c d=é;`, '#!/bin/sh\npwd -P\n');
	expect(await printed([tool, []], { cwd }), `${cwd}\n`, 'The child started elsewhere, or its path was taken apart.');
});

testBothWays('a relative program is found under cwd', ['posix'], async ({ printed, files, folder }) => {
	await files.writeExecutable('tool', '#!/bin/sh\necho found\n');
	expect(
		await printed(['./tool', []], { cwd: folder }),
		'found\n',
		"It was looked for under this process's directory.",
	);
});

testBothWays("a name is looked up on the child's PATH", ['posix'], async ({ printed, files, folder }) => {
	await files.writeExecutable('ls', '#!/bin/sh\necho ours\n');
	const env = { inherit: true, variables: { PATH: `${folder}:/usr/bin:/bin` } };
	expect(await printed(['ls', []], { env }), 'ours\n', "It was looked up on this process's PATH.");
});

testBothWays('each exit code comes back as that number', [], async ({ finish, fixture }) => {
	for (const code of [0, 1, 127, 128, 137, 255]) {
		const { status } = await finish(fixture(`exit:${code}`));
		assert.ok(status.signal === undefined, `With exit code ${code}, \`signal\` is ${status.signal}, not undefined.`);
		expect(status.code, code, 'The code was changed: it may be signed, a raw wait status, or text.');
	}
});

testBothWays('each fatal signal comes back as that signal', ['posix'], async ({ finish, sh }) => {
	for (const [name, number] of Object.entries({ HUP: 1, INT: 2, KILL: 9, PIPE: 13, TERM: 15 })) {
		const { code, signal } = (await finish(sh(`kill -${name} $$`))).status;
		assert.ok(code === undefined, `After SIG${name}, \`code\` is ${code}, not undefined.`);
		assert.ok(signal === number || signal === `SIG${name}`, `SIG${name} was reported as ${signal}.`);
	}
});

testBothWays('each failure to start has its own code', ['posix'], async ({ finish, fixture, files, path }) => {
	const codeOf = (...args) =>
		finish(...args).then(
			({ status }) => `an exit with ${status.code}`,
			(error) => error.code,
		);
	expect(await codeOf(['polyspawn-absent', []]), 'ENOENT', 'A name that is not on PATH has the wrong code.');
	expect(await codeOf([files.write('data'), []]), 'EACCES', 'A file that is not executable has the wrong code.');
	expect(await codeOf(fixture(), { cwd: path('absent') }), 'ENOENT', 'A cwd that is missing has the wrong code.');
});

testBothWays('text is neither normalised nor cut at a line break', ['posix'], async ({ printed, sh }) => {
	// An accent that stands alone, a ligature, a byte order mark and both line endings.
	const text = '\uFEFFe\u0301\uFB01\nb\r\n';
	const env = { inherit: true, variables: { TEXT: text } };
	expect(await printed(sh('printf %s "$1"', text)), text, 'An argument was normalised, or cut.');
	expect(await printed(sh('printf %s "$TEXT"'), { env }), text, 'A variable was normalised, or cut.');
});

testBothWays('argv0 is the name that the child sees', ['argv0', 'posix'], async ({ printed }) => {
	const seen = await printed(['/bin/sh', ['-c', 'echo "$0"']], { argv0: 'a name' });
	expect(seen, 'a name\n', '`argv0` is claimed, but was ignored.');
});

testBothWays('uid and gid are taken whole, or the start fails', ['userIds', 'root'], async ({ printed, sh }) => {
	const idsOf = (uid, gid) => printed(sh('id -u; id -g'), { uid, gid, cwd: '/' });
	expect(await idsOf(1234, 5678), '1234\n5678\n', '`userIds` is claimed, but an id was ignored.');
	for (const id of [2 ** 31 + 5, 2 ** 32 - 1]) {
		const seen = await idsOf(id, id).catch(() => `${id}\n${id}\n`);
		expect(seen, `${id}\n${id}\n`, 'An id that does not fit a signed 32-bit number became another.');
	}
});
