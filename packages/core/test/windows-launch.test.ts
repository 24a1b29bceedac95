import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { ProcessError, SpawnRequest } from '../src/index.ts';
import { CMD, TASKKILL, windowsWith } from './windows-machine.ts';

const NODE = 'C:\\My Tools\\node.exe';
const commandOf = ({ file, args }: SpawnRequest): string[] => [file, ...args];
const throughCmd = (line: string): string[] => [CMD, '/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`];
const failsWith = (action: () => unknown, code: string | undefined, message: RegExp): void =>
	assert.throws(action, (error: ProcessError) => error.code === code && message.test(error.message));

test('an executable is started by its whole path, with its arguments untouched', () => {
	const request = windowsWith({ [NODE]: 'MZ' }).requestFor('node', ['a b', '%PATH%']);
	assert.equal(commandOf(request), [NODE, 'a b', '%PATH%']);
	assert.equal(
		[request.windowsHide, request.windowsVerbatimArguments, request.windowsTaskkill],
		[true, false, undefined],
	);
});

test('windowsHide and windowsVerbatimArguments reach the backend, and a verbatim path is quoted', () => {
	const request = windowsWith({ [NODE]: 'MZ' }).requestFor('node', [], {
		windowsHide: false,
		windowsVerbatimArguments: true,
	});
	assert.equal([request.windowsHide, request.windowsVerbatimArguments, request.argv0], [false, true, `"${NODE}"`]);
});

test('a folder on PATH counts before an extension, and the shell script beside a shim is passed over', () => {
	const { which } = windowsWith({ 'C:\\bin\\node': '#!/bin/sh', 'C:\\bin\\node.cmd': '', [NODE]: 'MZ' });
	assert.is(which('node'), 'C:\\bin\\node.cmd');
	assert.is(which('node', { env: { pAtH: 'C:\\My Tools' } }), NODE);
});

test('a missing command, or one only in the current directory, starts nothing', () => {
	const { requestFor, requests } = windowsWith({ 'C:\\work\\git.cmd': '' });
	failsWith(() => requestFor('git'), 'ENOENT', /Write "\.\/git"/);
	failsWith(() => requestFor('dir'), 'ENOENT', /shell builtin/);
	assert.equal(requests, []);
});

test('a batch file is run by the system cmd, whatever ComSpec and PATH hold', () => {
	const { requestFor } = windowsWith({ 'C:\\bin\\npm.cmd': '', 'C:\\bin\\cmd.exe': 'MZ' });
	const request = requestFor('npm', ['run', 'a b', '', 'x"&y', '5%'], { env: { ComSpec: 'C:\\bin\\cmd.exe' } });
	assert.equal(commandOf(request), throughCmd('"C:\\bin\\npm.cmd" run "a b" "" "x""&y" "5%%cd:~,%"'));
	assert.equal([request.windowsVerbatimArguments, request.windowsTaskkill], [true, TASKKILL]);
});

test('a batch file is known by any spelling of its extension', () => {
	for (const file of ['C:\\bin\\a.BAT', 'C:\\bin\\a.bat.', 'C:\\bin\\a.cmd . ']) {
		assert.is(windowsWith({ [file]: 'MZ' }).requestFor(file).file, CMD);
	}
});

test('what cmd would mangle is refused', () => {
	const { requestFor, requests } = windowsWith({ 'C:\\bin\\npm.cmd': '' });
	for (const args of [['%path%'], ['5% of %PATH:a=b%'], ['%cd%'], ['%ComSpec:~0,', '1%']]) {
		failsWith(() => requestFor('npm', args), undefined, /cannot be given "%\w+%" as text/);
	}
	failsWith(() => requestFor('npm', ['a\rb']), undefined, /line break/);
	failsWith(() => requestFor('npm', ['x'.repeat(8191)]), 'E2BIG', /too long/);
	failsWith(() => requestFor('npm', [], { cwd: '\\\\server\\share' }), undefined, /network folder/);
	assert.equal(requests, []);
});

test('verbatim arguments reach a batch file unquoted', () => {
	const request = windowsWith({ 'C:\\bin\\a.cmd': '' }).requestFor('a', ['%PATH% b'], {
		windowsVerbatimArguments: true,
	});
	assert.equal(commandOf(request), throughCmd('"C:\\bin\\a.cmd" %PATH% b'));
});

test('a #! line is read in each of its forms', () => {
	const lines = {
		'#!/usr/bin/env node\r\n': [],
		'\uFEFF#! /usr/bin/node --a\n': ['--a'],
		'#!/usr/bin/env -S node --a --b\n': ['--a', '--b'],
		[`#!"${NODE}" --a`]: ['--a'],
	};
	for (const [line, flags] of Object.entries(lines)) {
		const request = windowsWith({ [NODE]: 'MZ', 'C:\\bin\\tool': line }).requestFor('tool', ['x']);
		assert.equal(commandOf(request), [NODE, ...flags, 'C:\\bin\\tool', 'x']);
	}
});

test('an interpreter may be a shim, but not the script itself', () => {
	const { requestFor } = windowsWith({
		'C:\\bin\\a.ts': '#!/usr/bin/env tsx',
		'C:\\bin\\tsx.cmd': '',
		'C:\\bin\\loop': '#!/bin/loop',
	});
	assert.equal(commandOf(requestFor('a.ts', ['a&b'])), throughCmd('"C:\\bin\\tsx.cmd" C:\\bin\\a.ts "a&b"'));
	failsWith(() => requestFor('loop'), 'EFTYPE', /not a program/);
});

test('a PowerShell script is given to pwsh, or else to Windows PowerShell', () => {
	const files = { 'C:\\work\\a.ps1': '', 'C:\\bin\\powershell.exe': 'MZ' };
	const rest = ['-NoLogo', '-NoProfile', '-File', 'C:\\work\\a.ps1', '$x'];
	assert.equal(commandOf(windowsWith(files).requestFor('./a.ps1', ['$x'])), ['C:\\bin\\powershell.exe', ...rest]);
	const withPwsh = windowsWith({ ...files, 'C:\\My Tools\\pwsh.exe': 'MZ' });
	assert.equal(commandOf(withPwsh.requestFor('./a.ps1', ['$x'])), ['C:\\My Tools\\pwsh.exe', ...rest]);
});

test('only a type in PATHEXT is opened by association, and only where the host can', () => {
	const files = { 'C:\\bin\\a.vbs': '', 'C:\\bin\\a.txt': '' };
	const options = { env: { PATHEXT: '.VBS' } };
	const { requestFor } = windowsWith(files, { openByAssociation: (file, args) => ['/c', file, ...args] });
	assert.equal(commandOf(requestFor('a', ['x'], options)), [CMD, '/c', 'C:\\bin\\a.vbs', 'x']);
	failsWith(() => requestFor('a.txt', [], options), 'EFTYPE', /not a program/);
	failsWith(() => windowsWith(files).requestFor('a', [], options), 'EFTYPE', /not a program/);
});

test('stderr: "stdout" is a redirection of cmd, which cannot pass argv0 on', () => {
	const { requestFor } = windowsWith({ [NODE]: 'MZ' });
	assert.equal(commandOf(requestFor('node', ['a&b'], { stderr: 'stdout' })), throughCmd(`"${NODE}" ^"a^&b^" 2>&1`));
	failsWith(() => requestFor('node', [], { stderr: 'stdout', argv0: 'x' }), undefined, /`argv0`/);
});

test.run();
