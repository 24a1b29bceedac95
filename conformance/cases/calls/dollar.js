import { assert, test } from '#harness';

test('$ takes a template, an array and options', async ({ $, fixture }) => {
	assert.is((await $`${fixture('out:a').flat()}`).stdout, 'a');
	assert.is((await $(...fixture('out:b'))).stdout, 'b');
	assert.equal((await $({ lines: true })`${fixture('out:c').flat()}`).stdout, ['c']);
});

test('$ inherits stdin', async ({ run, script }) => {
	const parent = script(async ({ $, fixture, print }) => print((await $(...fixture('cat'))).stdout));
	assert.is((await run(...parent, { input: 'from above' })).stdout, 'from above');
});

test('$ reads the input option instead, when there is one', async ({ $, fixture, files }) => {
	assert.is((await $({ input: 'given' })(...fixture('cat'))).stdout, 'given');
	assert.is((await $({ inputFile: files.write('input', 'stored') })(...fixture('cat'))).stdout, 'stored');
});

test('$ prefers local programs', ['posix'], async ({ $, folder, files }) => {
	await files.makeFolder('node_modules/.bin');
	await files.writeExecutable('node_modules/.bin/local-tool', '#!/bin/sh\necho local');
	assert.is((await $({ cwd: folder })`local-tool`).stdout, 'local');
});

test('$.sync and $.s run synchronously', ['sync'], ({ $, fixture }) => {
	assert.is($.sync`${fixture('out:a').flat()}`.stdout, 'a');
	assert.is($.s(...fixture('out:b')).stdout, 'b');
});

test('options bind before or after .sync', ['sync'], ({ $, fixture }) => {
	assert.equal($({ lines: true }).sync(...fixture('out:a')).stdout, ['a']);
	assert.equal($.sync({ lines: true })(...fixture('out:b')).stdout, ['b']);
});
