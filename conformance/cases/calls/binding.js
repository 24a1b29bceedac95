import { assert, test } from '#harness';

test('bound options apply to both call forms', async ({ run, fixture }) => {
	const bound = run({ input: 'bound' });
	assert.is((await bound(...fixture('cat'))).stdout, 'bound');
	assert.is((await bound`${fixture('cat').flat()}`).stdout, 'bound');
});

test('a later option wins over a bound one', async ({ run, fixture }) => {
	const bound = run({ input: 'first', lines: true })({ input: 'second' });
	assert.equal((await bound(...fixture('cat'))).stdout, ['second']);
	assert.equal((await bound(...fixture('cat'), { input: 'third' })).stdout, ['third']);
});

test('binding leaves the original as it was', async ({ run, fixture }) => {
	const bound = run({ stripFinalNewline: false });
	bound({ lines: true });
	assert.is((await bound(...fixture('out:a\n'))).stdout, 'a\n');
	assert.is((await run(...fixture('out:a\n'))).stdout, 'a');
});

test('bound variables are merged with later ones', async ({ run, fixture }) => {
	const bound = run({ env: { FIRST: 'a', SECOND: 'b' } });
	assert.is((await bound(...fixture('env:FIRST', 'env:SECOND'), { env: { SECOND: 'c' } })).stdout, 'a\nc');
});

test('bound per-descriptor values are merged with later ones', async ({ run, fixture, has }) => {
	const bound = run({ lines: { stdout: true } });
	has(await bound(...fixture('out:a', 'err:b'), { lines: { stderr: true } }), { stdout: ['a'], stderr: ['b'] });
});

test('runSync binds options too', ['sync'], ({ runSync, fixture }) => {
	assert.is(runSync({ reject: false })`${fixture('exit:3').flat()}`.exitCode, 3);
});
