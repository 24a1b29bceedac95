import { assert, test } from '#harness';

// A capability that is true has to work. refused.js holds the other side.

test('sync: runSync works', ['sync'], ({ runSync, fixture }) => {
	assert.is(runSync(...fixture('out:a')).stdout, 'a');
});

test('extraDescriptors: descriptors 3 and 4 carry output and input', ['extraDescriptors', 'posix'], async (context) => {
	const { run, sh, bytes } = context;
	assert.is((await run(...sh('cat <&4 >&3'), { stdio: ['pipe', 'pipe', 'pipe', 'pipe', bytes('a')] })).stdio[3], 'a');
});

test(
	'extraDescriptors: a synchronous run returns descriptor 3',
	['extraDescriptors', 'sync', 'posix'],
	({ runSync, sh }) => {
		assert.is(runSync(...sh('echo a >&3'), { stdio: ['pipe', 'pipe', 'pipe', 'pipe'] }).stdio[3], 'a');
	},
);

test(
	"sharedDescriptors: stdout: 2 writes to this process's stderr",
	['sharedDescriptors'],
	async ({ run, script, has }) => {
		const parent = script(async ({ run, fixture }) => {
			await run(...fixture('out:a'), { stdout: 2 });
			await run(...fixture('out:b'), { stdout: 2 });
		});
		has(await run(...parent), { stdout: '', stderr: 'ab' });
	},
);

test('ipc: a message goes there and back', ['ipc', 'host:parentPort'], async ({ run, script }) => {
	const child = script(async ({ getOneMessage, sendMessage }) => sendMessage([await getOneMessage()]));
	assert.equal((await run(...child, { ipcInput: 'a' })).ipcOutput, [['a']]);
});

test('terminal: the child has a terminal', ['terminal', 'posix'], async ({ run, sh }) => {
	assert.match((await run(...sh('test -t 0 && test -t 1 && echo yes'), { terminal: true })).stdout, /^yes/);
});

test('argv0: the child sees that name as its own', ['argv0', 'posix'], async ({ run }) => {
	assert.is((await run('/bin/sh', ['-c', 'echo "$0"'], { argv0: 'my name' })).stdout, 'my name');
});

test('argv0: so does a synchronous child', ['argv0', 'sync', 'posix'], ({ runSync }) => {
	assert.is(runSync('/bin/sh', ['-c', 'echo "$0"'], { argv0: 'my name' }).stdout, 'my name');
});

test('userIds: the child runs as uid and gid', ['userIds', 'root'], async ({ run, sh }) => {
	assert.is((await run(...sh('id -u; id -g'), { uid: 1234, gid: 5678, cwd: '/' })).stdout, '1234\n5678');
});

test('userIds: so does a synchronous child', ['userIds', 'sync', 'root'], ({ runSync, sh }) => {
	assert.is(runSync(...sh('id -u; id -g'), { uid: 1234, gid: 5678, cwd: '/' }).stdout, '1234\n5678');
});

test('detached: the child leads a new group and session', ['detached', 'linux'], async ({ run }) => {
	const groupAndSession = async (options) => {
		const subprocess = run('cat', ['/proc/self/stat'], options);
		return (await subprocess).stdout
			.split(' ')
			.slice(4, 6)
			.map((id) => Number(id) === subprocess.pid);
	};
	assert.equal(await groupAndSession({ detached: true }), [true, true]);
	assert.equal(await groupAndSession({}), [false, false]);
});

test('nodeStreams: readable() pipes into writable()', ['nodeStreams'], async ({ run, fixture }) => {
	const destination = run(...fixture('cat'));
	run(...fixture('out:a'))
		.readable()
		.pipe(destination.writable());
	assert.is((await destination).stdout, 'a');
});

test('webStreams: readableStream() pipes into writableStream()', ['webStreams'], async ({ run, fixture }) => {
	const destination = run(...fixture('cat'));
	await run(...fixture('out:a'))
		.readableStream()
		.pipeTo(destination.writableStream());
	assert.is((await destination).stdout, 'a');
});

test('realPipes: it says whether the child can open /dev/stdout', ['linux'], async ({ run, sh, capabilities }) => {
	const { stdout } = await run(...sh('echo opened >/dev/stdout'), { reject: false });
	assert.is(stdout, capabilities.realPipes ? 'opened' : '');
});

test(
	'unnamedSignals: it says whether death by signal 40 is seen',
	['linux'],
	async ({ run, sh, capabilities, has }) => {
		const seen = { failed: true, isTerminated: true, exitCode: undefined, signal: /^SIG/ };
		has(await run(...sh('kill -40 $$'), { reject: false }), capabilities.unnamedSignals ? seen : { exitCode: 0 });
	},
);

test(
	'unnamedSignals: a synchronous run sees it too',
	['unnamedSignals', 'sync', 'linux'],
	({ runSync, sh, throws }) => {
		throws(() => runSync(...sh('kill -40 $$')), { isTerminated: true, exitCode: undefined, signal: /^SIG/ });
	},
);
