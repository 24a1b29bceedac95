import { assert, test } from '#harness';

// The runner sets this variable for every worker.
const inherited = 'NO_COLOR';

test("the child inherits this process's variables", async ({ run, fixture }) => {
	assert.is((await run(...fixture(`env:${inherited}`))).stdout, '1');
});

test('env adds to the inherited variables', async ({ run, fixture }) => {
	const { stdout } = await run(...fixture('env:ADDED', `env:${inherited}`), { env: { ADDED: 'é = "a b"' } });
	assert.is(stdout, 'é = "a b"\n1');
});

test('env overrides an inherited variable, for that run only', async ({ run, fixture }) => {
	assert.is((await run(...fixture(`env:${inherited}`), { env: { [inherited]: 'other' } })).stdout, 'other');
	assert.is((await run(...fixture(`env:${inherited}`))).stdout, '1');
});

test('an undefined value removes a variable', async ({ run, fixture }) => {
	assert.is((await run(...fixture(`env:${inherited}`), { env: { [inherited]: undefined } })).stdout, '(unset)');
});

test('an empty value is kept', ['posix'], async ({ run, fixture }) => {
	assert.is((await run(...fixture('env:EMPTY', 'out:.'), { env: { EMPTY: '' } })).stdout, '\n.');
});

test('a long value arrives whole', async ({ run, fixture }) => {
	const LONG = 'x'.repeat(10_000);
	assert.is((await run(...fixture('env:LONG'), { env: { LONG } })).stdout, LONG);
});

test('a long inherited value is passed on', async ({ run, script }) => {
	const parent = script(async ({ run, fixture, print }) => {
		print((await run(...fixture('env:LONG'))).stdout.length);
		print((await run(...fixture('env:LONG'), { env: { OTHER: 'a' } })).stdout.length);
	});
	assert.is((await run(...parent, { env: { LONG: 'x'.repeat(10_000) } })).stdout, '10000\n10000');
});

test('extendEnv: false inherits nothing', async ({ run, fixture }) => {
	const { stdout } = await run(...fixture('env:ONLY', `env:${inherited}`), { env: { ONLY: 'a' }, extendEnv: false });
	assert.is(stdout, 'a\n(unset)');
});

test('extendEnv: false gives exactly the variables in env', ['posix'], async ({ run }) => {
	assert.is((await run('/usr/bin/env', { env: { ONLY: 'a' }, extendEnv: false })).stdout, 'ONLY=a');
});

test('the child sees edits to process.env', ['control:setEnv'], async ({ run, script }) => {
	const parent = script(async ({ run, fixture, controls, print }) => {
		controls.setEnv('EDITED', 'late');
		controls.setEnv('REMOVED', undefined);
		print((await run(...fixture('env:EDITED', 'env:REMOVED'))).stdout);
	});
	assert.is((await run(...parent, { env: { REMOVED: 'early' } })).stdout, 'late\n(unset)');
});

test('a synchronous run takes env and extendEnv', ['sync'], ({ runSync, fixture }) => {
	const command = fixture('env:ADDED', `env:${inherited}`);
	assert.is(runSync(...command, { env: { ADDED: 'a' } }).stdout, 'a\n1');
	assert.is(runSync(...command, { env: { ADDED: 'a' }, extendEnv: false }).stdout, 'a\n(unset)');
});
