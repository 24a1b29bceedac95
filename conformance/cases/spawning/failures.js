import { assert, test } from '#harness';

const missing = 'polyspawn-no-such-program';

// Each cause: its code, what it needs, and the call that meets it.
const causes = {
	'a missing program': ['ENOENT', [], () => [missing]],
	'a missing path': ['ENOENT', [], ({ path }) => [path('absent')]],
	'a missing cwd': ['ENOENT', [], ({ fixture, path }) => [...fixture(), { cwd: path('absent') }]],
	'a cwd that is a file': ['ENOTDIR', ['posix'], ({ fixture, files }) => [...fixture(), { cwd: files.write('file') }]],
	'a file that is not executable': ['EACCES', ['posix'], ({ files }) => [files.write('tool', '#!/bin/sh')]],
	'a folder': ['EACCES', ['posix'], ({ folder }) => [folder]],
	'a file on PATH that is not executable': [
		'EACCES',
		['posix'],
		({ files, folder }) => {
			files.write('tool', '#!/bin/sh');
			return ['tool', { env: { PATH: folder } }];
		},
	],
	'a missing interpreter': [
		'ENOENT',
		['posix'],
		async ({ files }) => [await files.writeExecutable('tool', '#!/no/such/shell\n')],
	],
	'an argument that is too long': ['E2BIG', ['posix'], ({ fixture }) => fixture(`out:${'x'.repeat(3_000_000)}`)],
};

for (const [cause, [code, needs, prepare]] of Object.entries(causes)) {
	const expected = { code, name: 'ProcessError', failed: true, exitCode: undefined, signal: undefined };

	test(`${cause} is ${code}`, needs, async (context) => {
		await context.rejects(context.run(...(await prepare(context))), expected);
	});

	test(`${cause} is ${code} in a synchronous run`, ['sync', ...needs], async (context) => {
		const call = await prepare(context);
		context.throws(() => context.runSync(...call), expected);
	});
}

test('the error names the program, and keeps the cause', async ({ run, rejects }) => {
	const error = await rejects(run(missing, ['a']), { command: `${missing} a`, shortMessage: /ENOENT/ });
	assert.match(error.message, missing);
	assert.is(error.cause.code, 'ENOENT');
});

test('a missing cwd is blamed, not the program', async ({ run, fixture, path, rejects }) => {
	await rejects(run(...fixture(), { cwd: path('absent') }), path('absent'));
});

test('a subprocess that did not start has no pid, and cannot be killed', async ({ run, rejects }) => {
	const subprocess = run(missing);
	assert.is(subprocess.pid, undefined);
	assert.is(subprocess.kill(), false);
	await rejects(subprocess, { code: 'ENOENT', isTerminated: false });
});

test('the streams of a subprocess that did not start end cleanly', async ({ run, collect, rejects }) => {
	const subprocess = run(missing, { input: 'unread' });
	const failure = rejects(subprocess, { code: 'ENOENT' });
	assert.equal(await collect(subprocess.stdout), []);
	await failure;
});

test('iterating over a subprocess that did not start throws its error', async ({ run, collect, rejects }) => {
	await rejects(collect(run(missing)), { code: 'ENOENT' });
});

test('running out of descriptors is EMFILE, and later runs work', ['linux'], async ({ run, sh, script }) => {
	const parent = script(async ({ run, print }) => {
		const subprocesses = Array.from({ length: 60 }, () => run('sleep', ['600'], { reject: false }));
		for (const subprocess of subprocesses) subprocess.kill('SIGKILL');
		const codes = new Set((await Promise.all(subprocesses)).map(({ code }) => code));
		print([...codes].filter(Boolean));
		print((await run('echo', ['recovered'])).stdout);
	});
	assert.is((await run(...sh('ulimit -n 100; exec "$@"', ...parent.flat()))).stdout, 'EMFILE\nrecovered');
});
