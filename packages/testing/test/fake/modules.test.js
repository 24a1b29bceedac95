import { fakeBackend } from '@polyspawn/testing';
import * as polyspawn from 'polyspawn';
import * as execa from 'polyspawn/execa';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';

const test = suite('fake backend: as a module');
const namesOf = (module) =>
	Object.keys(module)
		.filter((name) => name !== 'default')
		.sort();

test('api and execa have every export of their modules, and the real error classes', async () => {
	const fake = fakeBackend().on('tool a', { exitCode: 1 });
	assert.equal([namesOf(fake.api), namesOf(fake.execa)], [namesOf(polyspawn), namesOf(execa)]);
	assert.instance(await fails(fake.execa.execa`tool a`), execa.ExecaError);
	assert.throws(
		() => fake.execa.execaCommandSync('tool a'),
		(error) => error instanceof execa.ExecaSyncError,
	);
	assert.instance(await fails(fake.api.createApi(fake.api.backend).run`tool a`), fake.api.ProcessError);
	assert.is(fake.calls.length, 3);
});

test('a reply, or its output, may be computed, at once or later', async () => {
	const fake = fakeBackend()
		.on('late', { stdout: async ({ input }) => `got ${input}` })
		.on(/^exit/, ({ args }) => ({ exitCode: Number(args[0]), stderr: 'why' }))
		.on('slow', async () => ({ stdout: 'up', delay: Number.POSITIVE_INFINITY }), { times: 1 })
		.on('gone', () => ({ spawnError: 'ENOENT' }));
	const { run, runSync } = fake.api;
	assert.is(await run('late', { input: 'it' }).text(), 'got it');
	for (const method of [run, runSync]) {
		assert.is((await method('exit', ['4'], { reject: false })).exitCode, 4);
		assert.is((await method('gone', { reject: false })).code, 'ENOENT');
	}
	const slow = run`slow`;
	await slow.waitFor('up');
	slow.kill();
	await fails(slow, 'SIGTERM');
	fake.verify();
});

test('a reply that cannot be used fails its run, and verify() even when that was caught', async () => {
	const fake = fakeBackend()
		.on('a', { stdout: async () => 'text' })
		.on('b', { stdout: () => 5 })
		.on('c', () => ({ exitcode: 1 }))
		.on('d', () => Promise.reject(new Error('oops')));
	assert.throws(() => fake.api.runSync`a`, /cannot wait for an async reply/);
	await fails(fake.api.run`b`, 'must give text or bytes, not 5');
	await fails(fake.api.run`c`, 'Did you mean "exitCode"');
	await fails(fake.api.run`d`, 'oops');
	assert.throws(fake.verify, /^Run, but its reply failed:\n {2}a: .*\n {2}b: .*\n {2}c: .*\n {2}d: oops$/);
	assert.throws(() => fake.on('e', Promise.resolve({})), /cannot be a promise/);
	await fails(fakeBackend().on(async () => false).api.run`e`, 'cannot be async');
});

test('which() finds what is expected or declared, and that path then gets the reply', async () => {
	const fake = fakeBackend().on('not-installed go', { stdout: 'went' }).on('sh', { spawnError: 'ENOENT' });
	const { which, isExecutable, run } = fake.which('ls', undefined).which('tool', '/opt/tool').api;
	assert.equal(
		['sh', 'ls', 'tool', 'nothing-here'].map((name) => which(name)),
		[undefined, undefined, '/opt/tool', undefined],
	);
	assert.is(which('cat'), polyspawn.which('cat'));
	assert.equal([which('not-installed'), '/opt/tool', '/opt/other'].map(isExecutable), [true, true, false]);
	assert.is(await run(which('not-installed'), ['go']).text(), 'went');
});

test('reset() forgets replies, calls and programs, and the same api goes on', async () => {
	const fake = fakeBackend().on('a').on('never').which('tool', '/opt/tool');
	const { run, which } = fake.api;
	await fails(run`b`, 'Unexpected');
	fake.reset().verify();
	assert.equal([fake.calls, which('tool')], [[], undefined]);
	await fails(run`a`, 'No command was expected');
});

test('the readers, successCodes, idleTimeout, unref() and splitArguments work on it', async () => {
	const fake = fakeBackend()
		.on('list', { stdout: '[1,\n2]\n' })
		.on(/^grep/, { exitCode: 1 })
		.on('quiet', { stdout: 'hi', delay: 600_000 });
	const { run, splitArguments } = fake.api;
	const read = [
		await run`list`.text(),
		await run`list`.json(),
		await run`list`.lines(),
		(await run`list`.bytes()).length,
	];
	assert.equal(read, ['[1,\n2]', [1, 2], ['[1,', '2]'], 7]);
	const [[file, ...args]] = splitArguments(['grep', 'x'], ['a', 'b']);
	assert.not.ok((await run(file, args, { successCodes: [0, 1] })).failed);
	const quiet = run('quiet', { idleTimeout: 20 });
	assert.ok((await fails(quiet)).timedOut);
	// Were its timer still referenced, this process would outlast the suite's limit.
	run`quiet`.unref();
});

export default test;
