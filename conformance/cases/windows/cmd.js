import { assert, fileNeeds, test } from '#harness';
import { AWKWARD, listed, writeShim } from './_shim.js';

fileNeeds('windows');

test('arguments pass through a batch file as text', async (context) => {
	assert.is((await context.run(writeShim(context, 'shim.cmd', 'args'), AWKWARD)).stdout, listed(AWKWARD));
});

test('percent signs pass through a batch file as text', async (context) => {
	const args = ['100%', 'a%20b%20c', '%POLYSPAWN_UNSET%'];
	assert.is((await context.run(writeShim(context, 'shim.cmd', 'args'), args)).stdout, listed(args));
});

test('what cannot reach a batch file as text is refused, and nothing runs', async (context) => {
	const { run, rejects, files, path } = context;
	const shim = writeShim(context, 'shim.bat', `touch:${path('ran')}`, 'args');
	await rejects(run(shim, ['a\nb']), /line break/);
	await rejects(run(shim, ['%WORD%'], { env: { WORD: '"&echo oops' } }), /"%WORD%" as text/);
	await rejects(run(shim, ['x'.repeat(9000)]), { code: 'E2BIG' });
	assert.not.ok(files.exists('ran'));
});

test('a plain argument is not quoted, so %1 can be compared', async ({ run, files }) => {
	assert.is((await run(files.write('flag.cmd', '@if "%1"=="--help" echo yes'), ['--help'])).stdout, 'yes');
});

test('a batch file may be in a folder with an awkward name', async ({ run, files, path }) => {
	await files.makeFolder('a b (c) & d');
	const file = files.write('a b (c) & d/where.cmd', '@echo "%~dp0"');
	assert.is((await run(file)).stdout, `"${path('a b (c) & d')}\\"`);
});

test('a batch file passes on input and the exit code', async (context) => {
	await context.rejects(context.run(writeShim(context, 'shim.cmd', 'cat', 'exit:7'), { input: 'x' }), {
		stdout: 'x',
		exitCode: 7,
	});
});

test('a batch file runs synchronously', ['sync'], (context) => {
	assert.is(context.runSync(writeShim(context, 'shim.cmd', 'args'), ['a b', 'a&b']).stdout, '[a b]\n[a&b]');
});

test('with shell, values reach an executable as text', async ({ run, fixture }) => {
	assert.is((await run({ shell: true })`${fixture('args').flat()} ${AWKWARD}`).stdout, listed(AWKWARD));
});

test('with shell, values reach a batch file as text', async (context) => {
	const shim = writeShim(context, 'my shim.cmd', 'args');
	assert.is((await context.run({ shell: true })`${shim} ${AWKWARD}`).stdout, listed(AWKWARD));
});

test('with shell, a value names no variable', async ({ run, fixture }) => {
	const args = ['%OS%', '%OS:a=b%'];
	assert.is((await run({ shell: true })`${fixture('args').flat()} ${args}`).stdout, listed(args));
});

test('stderr: "stdout" keeps the order, the arguments and the exit code', async ({ run, fixture, rejects }) => {
	const merged = run(...fixture('out:1', 'err:2', 'out:3', 'err:4', 'exit:5'), { stderr: 'stdout' });
	await rejects(merged, { stdout: '1234', stderr: undefined, exitCode: 5 });
	assert.is((await run(...fixture('args', ...AWKWARD), { stderr: 'stdout' })).stdout, listed(AWKWARD));
});

test('stderr: "stdout" covers a batch file and a whole shell line', async (context) => {
	const { run } = context;
	const shim = writeShim(context, 'shim.cmd', 'err:!', 'args');
	assert.is((await run(shim, ['a b'], { stderr: 'stdout' })).stdout, '![a b]');
	assert.is((await run({ shell: true, stderr: 'stdout' })`${shim} a && ${shim} b`).stdout, '![a]\n![b]');
});
