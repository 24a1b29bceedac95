import { assert, fileNeeds, test } from '#harness';
import { assertHint } from './_hints.js';

fileNeeds('posix');

test('a cwd that is missing, a file, or under a file', async (context) => {
	const file = context.files.write('file');
	for (const [cwd, code, problem] of [
		[context.path('absent'), 'ENOENT', 'does not exist'],
		[file, 'ENOTDIR', 'is a file, not a folder'],
		[`${file}/below`, 'ENOTDIR', `cannot exist, because ${file} is not a folder`],
	]) {
		await assertHint(
			context,
			['true', [], { cwd }],
			code,
			new RegExp(`^The "cwd" option is [a-z ]+: ${cwd} ${problem}\\.$`),
		);
	}
});

test('a file that is not executable, by its path or on PATH', async (context) => {
	const file = context.files.write('tool', '#!/bin/sh\n');
	const hint = `${file} is not executable. Run \`chmod +x\` on it, or pass it to its interpreter.`;
	await assertHint(context, [file, []], 'EACCES', hint);
	await assertHint(context, ['tool', [], { env: { PATH: context.folder } }], 'EACCES', hint);
});

test('a folder', (context) =>
	assertHint(context, [context.folder, []], 'EACCES', `${context.folder} is a folder, not a program.`));

test('a path through a file', (context) => {
	const file = context.files.write('file');
	return assertHint(context, [`${file}/tool`, []], 'ENOTDIR', `${file} is a file, not a folder.`);
});

test('an interpreter that is missing or not executable', async (context) => {
	const { files, path } = context;
	for (const [interpreter, code, problem] of [
		[path('absent'), 'ENOENT', 'does not exist'],
		[files.write('plain'), 'EACCES', 'is not executable'],
	]) {
		const file = await files.writeExecutable(code, `#!${interpreter} -e\n`);
		const hint = `The first line of ${file} names the interpreter ${interpreter}, which ${problem}.`;
		await assertHint(context, [file, []], code, hint);
	}
});

test('an interpreter that env cannot find', async (context) => {
	const file = await context.files.writeExecutable('tool', '#!/usr/bin/env no-such-interpreter\n');
	const hint = `The first line of ${file} names the interpreter "no-such-interpreter", which is not on PATH.`;
	await assertHint(context, [file, []], undefined, hint);
});

test('Windows line endings', async (context) => {
	for (const [name, line, code] of [
		['direct', '/bin/sh', 'ENOENT'],
		['through-env', '/usr/bin/env sh', undefined],
	]) {
		const file = await context.files.writeExecutable(name, `#!${line}\r\necho hello\r\n`);
		const hint = `${file} has Windows line endings (CRLF), which become part of its interpreter's name. Convert them to LF.`;
		await assertHint(context, [file, []], code, hint);
	}
});

test('a byte-order mark before the interpreter line', async (context) => {
	const file = await context.files.writeExecutable('tool', '\ufeff#!/usr/bin/env python3\nprint("hello")\n');
	const hint = `${file} has a byte-order mark before "#!", which hides its interpreter line. Remove it.`;
	await assertHint(context, [file, []], undefined, hint);
});

test('a binary for another processor or system', ['linux'], async (context) => {
	const { files, folder } = context;
	const forVax = files.readBytes('/bin/sh').slice(0, 4096);
	forVax.set([75, 0], 18);
	const forWindows = Uint8Array.of(0x4d, 0x5a, 0x90, 0, 3, 0, 0, 0, ...Array(100).fill(0));
	for (const [name, content] of Object.entries({ forVax, forWindows })) {
		const file = await files.writeExecutable(name, content);
		const hint = `${file} is a binary in the wrong format: it was built for another system or processor.`;
		await assertHint(context, [file, [], { cwd: folder }], undefined, hint);
	}
});

test('a binary whose dynamic loader is missing', ['linux'], async (context) => {
	const content = context.files.readBytes('/bin/sh');
	const position = String.fromCharCode(...content.subarray(0, 4096)).indexOf('/ld-');
	assert.ok(position > 0, '/bin/sh is not linked dynamically.');
	content[position + 1] = 0x78;
	const file = await context.files.writeExecutable('tool', content);
	await assertHint(context, [file, []], 'ENOENT', /exists, but its dynamic loader does not/);
});

test('arguments that are too long', async (context) => {
	const call = ['true', Array(80).fill('x'.repeat(100_000))];
	await assertHint(context, call, 'E2BIG', /^The arguments and the environment are too long for the system\./);
});

test('too many open files, whichever step runs out', ['linux'], async ({ run, sh, script }) => {
	const parent = script(async ({ run, runSync, capabilities, host, path, files, print }) => {
		const methods = capabilities.sync ? [runSync, run] : [run];
		for (const method of methods) await method('true');
		const held = [];
		const file = files.write(path('held'));
		try {
			for (;;) held.push(host.files.openSource(file));
		} catch {
			// No descriptor is left.
		}
		const seen = new Set();
		const fails = async (method) => {
			const { failed, code, hint } = await method('true', { reject: false });
			return failed && seen.add(`${code}: ${hint}`);
		};
		for (const method of methods) await fails(method);
		// A failure that leaked would use up each descriptor as it is freed, and no run would ever work again.
		while (await fails(run)) await held.pop().close();
		for (const source of held) await source.close();
		print([...seen].join('\n'));
	});
	const { stdout } = await run(...sh('ulimit -n 128; exec "$@"', ...parent.flat()));
	assert.is(
		stdout,
		'EMFILE: This process has too many open files. Run fewer commands at once, with `concurrency`, or raise `ulimit -n`.',
	);
});

test('too many open files for the first synchronous run with a limit', ['linux', 'syncLimits'], async (context) => {
	const parent = context.script(async ({ run, runSync, host, files, print }) => {
		await run('true');
		const held = [];
		const file = files.write('held');
		try {
			for (;;) held.push(host.files.openSource(file));
		} catch {
			// No descriptor is left.
		}
		const codes = new Set();
		for (;;) {
			const { failed, code } = runSync('true', { timeout: 600_000, forceKillAfterDelay: 1000, reject: false });
			if (!failed) break;
			codes.add(code);
			await held.pop().close();
		}
		for (const source of held) await source.close();
		print([...codes]);
	});
	const { stdout } = await context.run(...context.sh('ulimit -n 128; exec "$@"', ...parent.flat()));
	assert.is(stdout, 'EMFILE');
});

test(
	'a stub of openSync costs that run no descriptor',
	['posix', 'syncLimits', 'module:worker_threads'],
	async (context) => {
		for (const path of ['/dev/null', context.files.write('own')]) {
			const parent = context.script(({ runSync, print, data }) => {
				const fs = require('node:fs');
				const own = fs.openSync(data, 'r');
				fs.openSync = () => own;
				print(runSync('echo', ['ran'], { timeout: 600_000 }).stdout);
				fs.closeSync(own);
			}, path);
			assert.is((await context.run(...parent)).stdout, 'ran');
		}
	},
);

test(
	'a stub of openSync for one call costs it none either',
	['posix', 'syncLimits', 'module:worker_threads'],
	async (context) => {
		const parent = context.script(({ runSync, print }) => {
			const fs = require('node:fs');
			const { openSync } = fs;
			const own = openSync('/dev/null', 'w');
			const answers = [own];
			fs.openSync = (...args) => answers.pop() ?? openSync(...args);
			runSync('true', { timeout: 600_000 });
			print(fs.writeSync(own, 'still open'));
		});
		assert.is((await context.run(...parent)).stdout, '10');
	},
);

test(
	'a stub of closeSync does not fail that run',
	['posix', 'syncLimits', 'module:worker_threads'],
	async (context) => {
		const parent = context.script(({ runSync, print }) => {
			require('node:fs').closeSync = () => {
				throw Object.assign(new Error('stubbed'), { code: 'EIO' });
			};
			print(runSync('echo', ['ran'], { timeout: 600_000 }).stdout);
		});
		assert.is((await context.run(...parent)).stdout, 'ran');
	},
);

test("a shell's exit codes 127 and 126 are explained, with the cause behind them", async (context) => {
	const { files, folder } = context;
	await files.writeExecutable('frobnicate', '#!/bin/sh\n');
	const file = files.write('plain');
	const options = { shell: true, env: { PATH: folder } };
	const missing = `Exit code 127 means that the shell did not find a command. "frobincate" was not found on PATH. Did you mean "frobnicate"? PATH is ${folder}`;
	await assertHint(context, ['frobincate', [], options], undefined, missing);
	const blocked = `Exit code 126 means that the shell found a command but could not execute it. ${file} is not executable. Run \`chmod +x\` on it, or pass it to its interpreter.`;
	await assertHint(context, [file, [], options], undefined, blocked);
});

test('an ordinary failure has no hint', async ({ run, files, rejects }) => {
	for (const code of [1, 2, 127]) {
		const file = await files.writeExecutable(`exit-${code}`, `#!/usr/bin/env sh\nexit ${code}\n`);
		await rejects(run(file), { exitCode: code, hint: undefined });
	}
});
