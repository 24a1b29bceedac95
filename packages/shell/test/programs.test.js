import { fakeBackend } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createShell, sh } from '../src/index.ts';
import { fails, makeFolder, readFolder, tool } from './support/setting.js';

const test = suite('programs');

test('programs and built-ins mix in a pipeline', async () => {
	assert.is(await sh`${tool} both a | ${tool} upper | ${tool} upper | cat | ${tool} upper`.text(), 'A');
});

test('a writer that is cut off by its reader has not failed', async () => {
	assert.is(
		await sh`${tool} flood | ${tool} take 1; ${tool} flood | read x; while :; do echo y; done | ${tool} take 1`.text(),
		'yy',
	);
});

test('a failure that follows a cut-off still counts', async () => {
	for (const next of [['false'], ['exit', 1], ['cat', 'missing'], [...tool, 'exit', 1]]) {
		for (const flood of [[...tool, 'flood'], ['cat']]) {
			const script = () => sh`while :; do echo y; done | { ${flood} || :; ${next}; } | read x`;
			assert.is((await fails(script)).exitCode, 1);
		}
	}
	await sh`while :; do echo y; done | { cat || :; ${tool} flood; } | read x`;
	await sh`while :; do echo y; done | { trap '' PIPE; cat; } | read x`;
});

test('a quick program that writes after its reader has gone is cut off', async () => {
	const script = sh({ cwd: makeFolder() })`
		while :; do echo y; done | {
			cat || :
			${tool} exit 0
			${tool} args || echo $? > status
		} | read x
		cat status
		while ${tool} args; do :; done | ${tool} take 1
	`;
	assert.is(await script.text(), '141\n[');
});

test('`2>&1` keeps the order, into a pipe and into a file', async () => {
	const cwd = makeFolder();
	assert.is(
		await sh({ cwd })`${tool} both a b c d 2>&1 | cat; { echo 1; ${tool} both a b c; echo 2; } > f 2>&1`.text(),
		'abcd',
	);
	assert.equal(readFolder(cwd), { f: '1\nabc2\n' });
});

test('a program takes only what it reads from an input that others share', async () => {
	const cwd = makeFolder({ f: 'a\nbc\nd\n' });
	const reader = 'read x; "$@" take 1; read y; echo " $x $y"; cat';
	for (const script of [
		`{ ${reader}; } < f`,
		`cat f | { ${reader}; }`,
		`{ echo a; sleep 0.1; echo bc; echo d; } | { ${reader}; }`,
	]) {
		assert.is(await sh({ cwd, env: { script } })`set -- ${tool}; eval "$script"`.text(), 'b a c\nd', script);
	}
	assert.is(await sh({ input: 'ab' })`${tool} exit 0; cat`.text(), 'ab');
});

test('a shared input need not end', async () => {
	assert.is(await sh`while :; do echo y; done | { ${tool} take 2; read x; echo $x; }`.text(), 'y\ny');
});

test('`createShell` starts its programs on the backend that it is given', async () => {
	const cwd = makeFolder({ 'd/in': 'data' });
	const fake = fakeBackend()
		.on('git log', { stdout: 'one\n' })
		.on(['deploy', 'one'], { stdout: ({ input }) => input, waitForInput: true })
		.on('check', { exitCode: 9 });
	const script = createShell(fake.api)({
		cwd,
	})`cd d; git log > out; MODE=on deploy $(git log) < in; git log | deploy one; check`;
	const error = await fails(() => script, 'At line 1: check');
	assert.equal([error.exitCode, error.stdout, readFolder(cwd)['d/out']], [9, 'dataone', 'one\n']);
	assert.equal([fake.calls[2].env.MODE, fake.calls[2].cwd.slice(cwd.length + 1)], ['on', 'd']);
	fake.verify();
	await fails(() => createShell(fake), 'createApi(backend)');
});

export default test;
