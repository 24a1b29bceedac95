import { assert, fileNeeds, test } from '#harness';

fileNeeds('terminal', 'posix');

const terminal = true;

test('all three descriptors and /dev/tty are the terminal', async ({ run, sh, has }) => {
	const source = 'test -t 0 && test -t 1 && test -t 2 && echo out && echo err >&2 && echo tty >/dev/tty';
	has(await run(...sh(source), { terminal }), { stdout: 'out\r\nerr\r\ntty', stderr: undefined, exitCode: 0 });
});

test('the size is 80 by 24 unless given', async ({ run }) => {
	const sizeOf = async (size) => (await run('stty', ['size'], { terminal: size })).stdout;
	assert.is(await sizeOf(true), '24 80');
	assert.is(await sizeOf({ columns: 132, rows: 50 }), '50 132');
	assert.is(await sizeOf({ columns: 40 }), '24 40');
});

test('resize() changes the size and sends SIGWINCH', async ({ run, sh }) => {
	const subprocess = run(...sh('trap "stty size; exit" WINCH; echo ready; while :; do sleep 0.02; done'), { terminal });
	await subprocess.waitFor('ready');
	subprocess.resize(100, 30);
	assert.is((await subprocess).stdout, 'ready\r\n30 100');
});

test('resize() does nothing after the exit, and refuses a bad size', async ({ run, throws }) => {
	const subprocess = run('true', { terminal });
	throws(() => subprocess.resize(0, 10), { name: 'TypeError' });
	await subprocess;
	subprocess.resize(100, 30);
});

test('TERM has a default that env overrides', async ({ run, fixture }) => {
	assert.is((await run(...fixture('env:TERM'), { terminal })).stdout, 'xterm-256color');
	assert.is((await run(...fixture('env:TERM'), { terminal, env: { TERM: 'vt100' } })).stdout, 'vt100');
});

test('arguments, cwd and env arrive unchanged', async ({ run, fixture, folder }) => {
	const steps = fixture('cwd', 'env:WORD', 'args', 'a b', '', '$HOME "é"');
	const { stdout } = await run(...steps, { terminal, cwd: folder, env: { WORD: 'x y' }, lines: true });
	assert.equal(stdout, [folder, 'x y', '[a b]', '[]', '[$HOME "é"]']);
});

test('extendEnv: false leaves only TERM and what is given', async ({ run }) => {
	const { stdout } = await run('/usr/bin/env', { terminal, extendEnv: false, env: { A: '1' }, lines: true });
	assert.equal(stdout.sort(), ['A=1', 'TERM=xterm-256color']);
});

test('argv0 is honoured', ['argv0', 'tool:bash'], async ({ run }) => {
	assert.is((await run('sh', ['-c', 'echo "$0"'], { terminal, argv0: 'other' })).stdout, 'other');
});

test('uid and gid are honoured, each alone', ['userIds', 'root'], async ({ run }) => {
	assert.is((await run('id', ['-u'], { terminal, cwd: '/', uid: 1234 })).stdout, '1234');
	assert.is((await run('id', ['-g'], { terminal, cwd: '/', gid: 4321 })).stdout, '4321');
});

test('a program that cannot start fails as it does without a terminal', async ({ run, rejects, files, path }) => {
	await rejects(run('polyspawn-no-such-program', { terminal }), { code: 'ENOENT', exitCode: undefined });
	await rejects(run(files.write('plain', 'echo'), { terminal }), { code: 'EACCES' });
	await rejects(run('true', { terminal, cwd: path('absent') }), { code: 'ENOENT', hint: /"cwd"/ });
});

test('a script with no #! line is run by sh', async ({ run, files }) => {
	assert.is((await run(await files.writeExecutable('bare', 'test -t 1 && echo yes\n'), { terminal })).stdout, 'yes');
});

test('what a terminal cannot honour is refused by name', ({ run, throws }) => {
	throws(() => run('true', { terminal, stderr: 'inherit' }), /`stderr`.*`terminal`/);
	throws(() => run('true', { terminal, stdin: 'ignore' }), /`stdin`.*`terminal`/);
	throws(() => run('true', { terminal, ipc: 'stdio' }), /`terminal`/);
	throws(() => run('true', { terminal: { columns: 0 } }), /`terminal`/);
});

test('no descriptor is left open', ['linux'], async ({ run, sh, countDescriptors, waitUntil }) => {
	const round = async () => {
		await run('cat', { terminal, input: 'x\n' });
		await run('polyspawn-no-such-program', { terminal, reject: false });
		await run(...sh('exec sleep 30'), { terminal, timeout: 1, reject: false });
		await run('yes', { terminal, maxBuffer: 10, reject: false });
	};
	await round();
	const before = countDescriptors();
	for (let count = 0; count < 5; count++) await round();
	await waitUntil(() => countDescriptors() <= before);
});
