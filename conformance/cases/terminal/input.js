import { assert, fileNeeds, test } from '#harness';

fileNeeds('terminal', 'posix');

const terminal = true;

test('what is typed is echoed, and read', async ({ run, sh }) => {
	const subprocess = run(...sh('printf "Name: "; read name; echo "Hello $name"'), { terminal });
	await subprocess.waitFor('Name: ');
	subprocess.stdin.write('Zoë\r');
	assert.is((await subprocess).stdout, 'Name: Zoë\r\nHello Zoë');
});

test('a password is read from /dev/tty, with no echo', async ({ run, sh }) => {
	const subprocess = run(...sh('stty -echo; printf Password: >/dev/tty; read word </dev/tty; test "$word" = secret'), {
		terminal,
	});
	await subprocess.waitFor('Password:');
	subprocess.stdin.write('secret\n');
	assert.is((await subprocess).stdout, 'Password:');
});

test('the end of input arrives, after a whole line, part of one, or none', async ({ run, sh, path, files }) => {
	for (const input of ['one\ntwo\n', 'one\ntw', '']) {
		await run(...sh('cat >"$1"', path('typed')), { terminal, input });
		assert.is(files.read('typed'), input);
	}
});

test('ending the input does not hang up', async ({ run, sh }) => {
	assert.is((await run(...sh('cat; sleep 0.05; echo after'), { terminal, input: '' })).stdout, 'after');
});

test('a large input arrives whole while the child writes it back', async ({ run, sh }) => {
	const text = Array.from({ length: 50_000 }, (_, index) => index).join(' ');
	const subprocess = run(...sh(`stty raw -echo; printf ready; head -c ${text.length}`), { terminal });
	await subprocess.waitFor('ready');
	subprocess.stdin.write(text);
	assert.ok((await subprocess).stdout === `ready${text}`);
});

test('a child that does not read its input is no error', async ({ run, sh }) => {
	const subprocess = run(...sh('stty raw -echo; printf ready; sleep 0.1'), { terminal });
	await subprocess.waitFor('ready');
	subprocess.stdin.write('x'.repeat(1_000_000));
	assert.is((await subprocess).exitCode, 0);
});

test('another process can be piped in', async ({ run, sh, fixture }) => {
	const { stdout } = await run(...fixture('out:abc')).pipe(...sh('test -t 0 && echo " $(tr a-z A-Z)"'), { terminal });
	assert.is(stdout, 'abc ABC');
});
