import { backend, run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { assertGone, command, host, isWindows, makeFolder, tool } from './support/setting.js';

const test = suite('polyspawn-sh');
const [file, ...prefix] = command;
const start = (args, options) => run(file, [...prefix, ...args], { reject: false, ...options });

test("`-c` has POSIX's defaults, takes arguments, and reads stdin", async () => {
	const { stdout, exitCode } = await start(
		['-c', 'false; false | true && read x; echo $0 $2 $x; cat; exit 5', 'name', 'a', 'b'],
		{ input: 'c\nd' },
	);
	assert.equal([stdout, exitCode], ['name b c\nd', 5]);
});

test('flags set options, and the script may come on stdin', async () => {
	const { stdout, exitCode } = await start(['-eo', 'pipefail', '-s', 'a'], { input: 'echo $1; false | true; echo b' });
	assert.equal([stdout, exitCode], ['a', 1]);
});

test('a file runs the same with CRLF, CR, a BOM or UTF-16', async () => {
	const text = '#!/bin/sh\r\nif true; then\r\n\techo é \\\r\n$1\r\nfi\r\ncat <<E\r\nb\r\nE\r\n';
	const units = (source, order) =>
		Uint8Array.from([...source].flatMap((each) => order.map((shift) => each.charCodeAt(0) >> shift)));
	const files = {
		a: text,
		b: `\ufeff${text}`,
		c: units(`\ufeff${text}`, [0, 8]),
		d: units(`\ufeff${text}`, [8, 0]),
		e: units(text, [0, 8]),
		f: text.replaceAll('\n', ''),
	};
	const cwd = makeFolder({ ...files, all: units('\ufefffor f in a b c d e f; do\r\n. ./$f\r\ndone\r\n', [0, 8]) });
	assert.is((await start(['all', 'x'], { cwd })).stdout, Array(6).fill('é x\nb').join('\n'));
});

test('what cannot run is named, and nothing runs', async () => {
	const cwd = makeFolder({ script: 'echo a\n[[ b ]]' });
	for (const [args, status, message] of [
		[['script'], 2, 'polyspawn-sh: script: line 2, column 1: the conditional'],
		[['none'], 127, 'none: No such file'],
		[['-z'], 2, '-z is not an option'],
	]) {
		const { stdout, stderr, exitCode } = await start(args, { cwd });
		assert.equal([stdout, exitCode], ['', status]);
		assert.match(stderr, message);
	}
});

for (const [name, script, output] of [
	['SIGTERM reaches the program, and runs the `EXIT` trap', 'trap "echo bye" EXIT; "$@" linger; echo after', 'bye'],
	[
		'after `exec`, SIGTERM reaches the program and not an earlier trap',
		'trap "echo trapped" TERM; exec "$@" linger',
		'',
	],
]) {
	(isWindows ? test.skip : test)(name, async () => {
		const shell = start(['-c', script, 'sh', ...tool]);
		const pid = (await shell.waitFor(/\d+\n/)).trim();
		host.kill(shell.pid, 15);
		const { stdout, signal, exitCode } = await shell;
		// fibjs cannot signal itself.
		assert.equal([stdout, signal ?? exitCode], [output, backend.name === 'fibjs' ? 143 : 'SIGTERM']);
		await assertGone(pid);
	});
}

export default test;
