import path from 'node:path';
import { ProcessError, run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createAborter } from '../src/core.ts';
import { sh } from '../src/index.ts';
import { assertGone, fails, host, makeFolder, readFolder, tool } from './support/setting.js';

const test = suite('a script as a run');

test('it gives the result of a run', async () => {
	const cwd = makeFolder();
	const result = await sh({ cwd, all: true })`echo ${'a b'}; echo c >&2; echo d`;
	assert.equal([result.stdout, result.stderr, result.all, result.exitCode], ['a b\nd', 'c', 'a b\nc\nd', 0]);
	assert.equal([result.command, result.cwd, result.failed], ["echo 'a b'; echo c >&2; echo d", cwd, false]);
});

test('it stops at its first failure, and the error names the command and its line', async () => {
	const error = await fails(
		() => sh`echo a
			f() { ${tool} exit ${3} | cat; }
			f
			echo b`,
		/At line 2: .* exit 3$/m,
	);
	assert.instance(error, ProcessError);
	assert.equal([error.exitCode, error.stdout, error.cause.line], [3, 'a', 2]);
	assert.ok(error.cause.command.endsWith(' exit 3'));
	assert.is((await sh({ reject: false })`false`).failed, true);
	assert.is(await sh`set +e; false; echo on`.text(), 'on');
});

test("the error's stack starts at the caller", async () => {
	const callers = {
		callTemplate: () => [sh`false`],
		callSession: () => [sh.session().run('false')],
	};
	for (const [name, call] of Object.entries(callers)) {
		const { stack } = await fails(() => call()[0]);
		assert.match(
			stack.split('\n').find((line) => /^\s+at /.test(line)),
			name,
		);
	}
});

test('a missing program or directory is named', async () => {
	const error = await fails(() => sh`no-such-program a`, 'At line 1: no-such-program a', 'not found');
	assert.equal([error.exitCode, error.code], [127, 'ENOENT']);
	await fails(() => sh({ cwd: path.join(makeFolder(), 'none') })`echo a`, 'The `cwd` option', 'none');
});

test('it has `text()`, `lines()`, `bytes()`, `json()` and iteration', async () => {
	for (const options of [{}, { encoding: 'buffer' }, { lines: true }]) {
		assert.is(await sh(options)`printf 'a\n\nb\n'`.text(), 'a\n\nb');
		assert.equal(await sh(options)`printf 'a\n\nb\n'`.lines(), ['a', '', 'b']);
		assert.equal([...(await sh(options)`printf '\377\r\n'`.bytes())], [255, 13, 10]);
	}
	assert.equal(await sh`echo '{"a": [1]}'`.json(), { a: [1] });
	await fails(() => sh`printf '{\n "a": [1,]}'`.json(), 'line 2, column 10', 'printf', '"a": [1,]}');
	await fails(() => sh`true`.json(), 'printed nothing');
	await fails(() => sh({ buffer: false })`echo a`.text(), '`buffer` is false');
	await fails(() => sh`echo a; false`.lines(), 'exit code 1');
	for await (const line of sh({ buffer: false, reject: false })`while :; do echo y; done`) if (line === 'y') break;
});

test('an ending that the caller asked for is no failure', async () => {
	const { exitCode, failed } = await sh({ successCodes: [0, 3] })`${tool} exit 3; echo no`;
	assert.equal([exitCode, failed], [3, false]);
	await fails(() => sh({ successCodes: [3] })`exit 4`, 'exit code 4', 'At line 1: exit 4');
	for (const script of [sh`while :; do echo y; done`, sh`${tool} flood | ${tool} upper; exit 9`]) {
		for await (const line of script.iterable({ killOnBreak: true })) if (line) break;
		assert.is((await script).failed, false);
	}
});

test('`idleTimeout` ends a script that has gone quiet, and says where', async () => {
	const error = await fails(() => sh({ idleTimeout: 200 })`sleep 600`, '`idleTimeout`', 'At line 1: sleep 600');
	assert.is(error.timedOut, true);
});

test('its limits keep the real time under fake timers', async () => {
	const real = globalThis.setTimeout;
	globalThis.setTimeout = () => 0;
	try {
		const script = sh({ timeout: 20, forceKillAfterDelay: 20 })`trap '' TERM; sleep 10`;
		assert.is((await fails(() => script)).timedOut, true);
	} finally {
		globalThis.setTimeout = real;
	}
});

test('a value is still data when `eval` is named indirectly', async () => {
	const value = '$(echo parsed)';
	const lines = await sh`c=eval; $c echo ${value}; ${'eval'} echo ${value}; command -p eval echo ${value}`.lines();
	assert.equal(lines, [value, value, value]);
});

test('it can be piped, both ways', async () => {
	const [file, ...args] = tool;
	await fails(() => sh`echo a`.pipe(file, args, { maxMemory: 1e6 }), '`maxMemory` is not supported');
	assert.is((await sh`echo a`.pipe(file, [...args, 'upper'])).stdout, 'A');
	assert.is((await run(file, [...args, 'both', 'b']).pipe(sh({ stdin: 'pipe' })`cat`)).stdout, 'b');
});

test('`cd` and variables stay inside the script', async () => {
	const [cwd, before] = [makeFolder({ 'd/': '' }), host.cwd()];
	const bound = sh({ cwd, env: { A: 'a' } })({ env: { B: 'b' } });
	assert.is(
		await bound`cd d; touch f; export C=c; D=d; unset B; E=e ${tool} env A B C D E`.text(),
		'a unset c unset e',
	);
	assert.equal([host.cwd(), host.getEnv('C'), readFolder(cwd)], [before, undefined, { 'd/f': '' }]);
	assert.is(await bound`echo * $B $C`.text(), 'd b');
});

test('`timeout`, `cancelSignal` and `maxBuffer` stop a script that waits for nothing', async () => {
	for (const script of [
		'while true; do :; done',
		'x=$(while :; do :; done)',
		'sleep 60 | cat',
		'while :; do :; done & wait',
	]) {
		assert.is((await fails(() => sh({ timeout: 20 }).session().run(script))).timedOut, true);
	}
	const aborter = createAborter();
	const script = sh({ cancelSignal: aborter.signal })`trap 'echo cleaned' EXIT; echo ready; while :; do :; done`;
	await script.waitFor('ready');
	aborter.abort();
	const error = await fails(() => script);
	assert.equal([error.isCanceled, error.stdout], [true, 'ready\ncleaned']);
	assert.is((await fails(() => sh({ maxBuffer: 100 })`while :; do echo y; done`)).isMaxBuffer, true);
	const stubborn = sh({ forceKillAfterDelay: 10 })`trap '' TERM; echo ready; while :; do :; done`;
	await stubborn.waitFor('ready');
	stubborn.kill();
	assert.is((await fails(() => stubborn)).isForcefullyTerminated, true);
});

test('ending it ends every program, and runs no more', async () => {
	const cwd = makeFolder();
	const script = sh({ cwd })`${tool} linger & ${tool} linger | ${tool} linger | ${tool} linger || touch after`;
	const pids = [];
	while (pids.length < 4) pids.push((await script.waitFor(/\d+\n/)).trim());
	script.kill();
	assert.is((await fails(() => script)).signal, 'SIGTERM');
	for (const pid of pids) await assertGone(pid);
	assert.equal(readFolder(cwd), {});
});

test('a failure ends the jobs, and a success waits for them', async () => {
	assert.is((await fails(() => sh`sleep 600 & exit 4`)).exitCode, 4);
	assert.is(await sh`{ sleep 0.01; echo late; } & echo early`.text(), 'early\nlate');
});

test('`redact` masks a value in the error and the log', async () => {
	const secret = "it's secret";
	const log = [];
	const options = { redact: [secret], verbose: (line) => void log.push(line) };
	const error = await fails(() => sh(options)`echo ${secret}; false ${secret}`, "false '***'");
	const { message } = await fails(() => sh(options)`echo ${secret}`.json(), '***');
	assert.not.match(
		[error.message, error.stack, error.command, JSON.stringify(error.cause), message, ...log].join(),
		'secret',
	);
	assert.match(log[0], "echo '***'");
	assert.is(error.stdout, secret);
	await fails(
		() =>
			sh({ redact: ['hunter2'] })
				.session()
				.run('set -o hunter2'),
		'`set -o ***` is not supported',
	);
});

test('bound options merge as those of `run` do, so no secret is forgotten', async () => {
	const bound = sh({ redact: ['first'], maxBuffer: { stdout: 3 } });
	await fails(() => bound({ redact: ['second'] })`false first second`, 'false *** ***');
	await fails(() => bound.session().run('false first second', { redact: ['second'] }), 'false *** ***');
	assert.ok((await fails(() => bound({ maxBuffer: { stderr: 9 } })`echo too long`)).isMaxBuffer);
});

test("`redact` masks the shell's own messages and traces, which may go straight to a terminal", async () => {
	const secret = "it's secret";
	const { stderr } = await sh({ redact: [secret], cwd: makeFolder(), reject: false })`set -vx
		eval : ${'shown'}; cat ${secret}`;
	assert.not.match(stderr, /secret|\0/);
	for (const text of ["eval : shown; cat '***'", "+ cat '***'", 'cat: ***: No such file']) assert.match(stderr, text);
});

test('a script that is ended before its first command blames none', async () => {
	const script = sh`sleep 60`;
	script.kill();
	assert.not.match((await fails(() => script, 'SIGTERM')).message, 'At line');
});

test('an option that is unknown, or that needs a process, is refused', async () => {
	await fails(() => sh({ timout: 1 })`true`, 'Did you mean `timeout`');
	for (const options of [{ uid: 1 }, { maxMemory: 1e6 }, { forwardSignals: true }]) {
		await fails(() => sh(options), `no \`${Object.keys(options)}\` option`);
	}
});

test('a session keeps its directory, variables, functions and status', async () => {
	const session = sh({ cwd: makeFolder({ 'd/f': '' }), reject: false }).session();
	assert.is((await session.run('false; cd d; x=1; f() { echo $? $x *; }; exit 3')).exitCode, 3);
	const running = session.run('f; cat; echo e >&2', { input: 'in\n', stderr: 'stdout' });
	await fails(() => session.run('true'), 'one script at a time');
	assert.is(await running.text(), '3 1 f\nin\ne');
	await fails(() => session.run('true', { cwd: '.' }), 'for the whole session');
});

export default test;
