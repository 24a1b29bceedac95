import { assert, fileNeeds, test } from '#harness';

// A runtime may have room for only three descriptors, and no way to pass one by its number.
fileNeeds('posix');

test('a channel costs the child none of the three descriptors that it inherits', ['ipc'], async (context) => {
	const { run, sh, script, files, path, has } = context;
	const parent = script(async ({ run, sh, print }) => {
		const child = sh('cat; echo err >&2; echo 7 >&$NODE_CHANNEL_FD');
		print((await run(...child, { stdio: 'inherit', ipc: true })).ipcOutput);
	});
	has(await run(...parent, { input: 'in\n' }), { stdout: 'in\n7', stderr: 'err' });
	await run(...sh('log=$1; shift; exec "$@" >"$log" 2>&1', path('log'), ...parent.flat()), { input: 'in\n' });
	assert.is(files.read('log'), 'in\nerr\n7\n');
});

test('inherited descriptors can be swapped and renumbered', ['sharedDescriptors'], async (context) => {
	const { run, script, has } = context;
	const parent = script(({ run, sh }) =>
		run(...sh('echo one; echo two >&2; echo three >&3'), { stdio: ['ignore', 2, 1, 1] }),
	);
	// Two that are both relayed by the parent may pass each other.
	const isRelayed = [2, 3].every((slot) => context.backend.canShare?.(1, slot) === false);
	has(await run(...parent), { stdout: isRelayed ? /^(two\nthree|three\ntwo)$/ : 'two\nthree', stderr: 'one' });
});

test('a descriptor above 9 carries output', ['extraDescriptors', 'tool:bash'], async ({ run }) => {
	const stdio = ['pipe', 'pipe', 'pipe', ...Array(7).fill('ignore'), 'pipe', 'pipe'];
	const result = await run('bash', ['--norc', '-c', 'echo a >&10; echo b >&11; echo c'], { stdio });
	assert.equal([result.stdio[10], result.stdio[11], result.stdout], ['a', 'b', 'c']);
});

test('a child that is killed at once lets go of its extra descriptors', ['extraDescriptors'], async (context) => {
	const { run, fixture, rejects, bytes } = context;
	const subprocess = run(...fixture('hang'), { stdio: ['pipe', 'pipe', 'pipe', 'pipe', bytes('a')] });
	subprocess.kill('SIGKILL');
	await rejects(subprocess, { signal: 'SIGKILL' });
});

test('a missing program with extra descriptors is still ENOENT', ['extraDescriptors'], ({ run, path, rejects }) =>
	rejects(run(path('absent'), { stdio: ['pipe', 'pipe', 'pipe', 'pipe'] }), { code: 'ENOENT' }),
);

test("this process's stdin can be read when it is a file, or the null device", async (context) => {
	const { run, sh, script, files } = context;
	const parent = script(async ({ run, print }) => {
		print(`[${(await run('cat', { stdin: ['inherit', 'pipe'] })).stdout}]`);
	});
	const from = async (file) => (await run(...sh('file=$1; shift; exec "$@" <"$file"', file, ...parent.flat()))).stdout;
	assert.is(await from(files.write('input', 'text')), '[text]');
	assert.is(await from('/dev/null'), '[]');
});

test('a named pipe works as input and as output', async ({ run, sh, fixture, path }) => {
	await run('mkfifo', [path('in'), path('out')]);
	const writer = run(...sh('echo through >"$1"', path('in')));
	const reader = run('cat', [path('out')]);
	await run(...fixture('cat'), { inputFile: path('in'), stdout: { file: path('out') } });
	await writer;
	assert.is((await reader).stdout, 'through');
});

test(
	'a child that has listened for messages finishes its work after a disconnection',
	['ipc', 'host:parentPort'],
	async ({ run, script }) => {
		const child = script(async ({ getOneMessage, run, fixture, host, delay, print }) => {
			await getOneMessage();
			host.parentPort().close();
			await delay(50);
			print((await run(...fixture('out:finished'))).stdout);
		});
		assert.is((await run(...child, { ipcInput: 'go' })).stdout, 'finished');
	},
);

test('a shell that stands in for the runtime runs no start-up file', ['argv0', 'tool:bash'], async (context) => {
	const { run, files, folder, has } = context;
	files.write('.bashrc', 'echo sourced');
	const options = { argv0: 'renamed', stderr: 'stdout', env: { HOME: folder, SHLVL: '0' } };
	has(await run('printenv', ['SHLVL'], options), { stdout: '0' });
});
