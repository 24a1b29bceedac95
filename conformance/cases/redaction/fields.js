import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

const SECRET = 'hunter2';
const redact = [SECRET];
const SHOWN = ['command', 'escapedCommand', 'message', 'shortMessage', 'originalMessage', 'hint', 'stack'];

function assertMasked(error, secret = SECRET) {
	const texts = SHOWN.map((field) => error[field]);
	for (let { cause } = error; cause; { cause } = cause) texts.push(String(cause), cause.stack, JSON.stringify(cause));
	assert.equal(
		texts.filter((text) => text?.includes(secret)),
		[],
	);
	assert.match(error.message, '***');
}

test('a result masks the command, and keeps the output exact', async ({ run, has }) => {
	has(await run('echo', [`--token=${SECRET}`], { redact }), {
		command: 'echo --token=***',
		escapedCommand: "echo '--token=***'",
		stdout: `--token=${SECRET}`,
	});
});

test('an error masks the command and the output that it quotes', async ({ run, runSync, capabilities, sh, has }) => {
	for (const method of capabilities.sync ? [run, runSync] : [run]) {
		const error = await method(...sh('echo "$1"; echo "$1" >&2; exit 1', SECRET), { redact, reject: false });
		assertMasked(error);
		has(error, { stdout: SECRET, stderr: SECRET });
	}
});

test("a URL's password is masked without being asked", async ({ run, sh, rejects }) => {
	for (const url of [`https://me:${SECRET}@example.test/a`, `redis://:${SECRET}@db`, `x://me:p@${SECRET}@db`]) {
		assertMasked(await rejects(run(...sh('echo "$1" >&2; exit 1', url))));
	}
	assertMasked(await rejects(run({ shell: true })`false "https://me:${`${SECRET}$&`}@example.test"`));
});

test('what only looks like a password is left alone', async ({ run }) => {
	const args = ['https://example.test:8080/a@b', 'git@example.test:a/b', 'https://me@example.test'];
	assert.is((await run('true', args)).command, `true ${args.join(' ')}`);
});

test('a failure to start masks the program, the cwd, the hint and the cause', async ({ run, path, rejects }) => {
	assertMasked(await rejects(run(`tool --token ${SECRET}`, { redact })));
	assertMasked(await rejects(run('no-such-tool', [SECRET], { redact })));
	assertMasked(await rejects(run('true', { redact, cwd: path(SECRET) })));
});

test('a secret with spaces is masked in a hint that splits it', async ({ run, rejects }) => {
	const secret = `open ${SECRET} sesame`;
	assertMasked(await rejects(run(`tool ${secret}`, { redact: [secret] })));
});

test("a cause is masked, and the caller's own error is not changed", async ({ run, fixture, rejects }) => {
	const cause = Object.assign(new Error(`outer ${SECRET}`, { cause: new Error(`inner ${SECRET}`) }), { token: SECRET });
	const subprocess = run(...fixture('hang'), { redact });
	subprocess.kill(cause);
	assertMasked(await rejects(subprocess));
	assert.is(cause.message, `outer ${SECRET}`);
});

test('a secret is masked however it has to be quoted or escaped', async ({ run, sh, rejects }) => {
	for (const secret of [`it's ${SECRET}`, `a\t${SECRET}`, `a\n${SECRET}`, `.*+(${SECRET}`, `"\\\`${SECRET}`]) {
		const options = { redact: [secret] };
		assertMasked(await rejects(run(...sh('printf %s "$1"; exit 1', secret), options)));
		assertMasked(await rejects(run({ ...options, shell: true })`printf %s ${secret} "a=${secret}"; exit 1`));
	}
});

test('masking a value does not change how the rest of a shell line is read', async ({ run, has }) => {
	const result = await run({ redact, shell: true })`echo a=${`\`${SECRET}`} ${'b c'}`;
	has(result, { stdout: `a=\`${SECRET} b c`, command: "echo a='`***' 'b c'" });
});

test('a secret is masked when colours, chunks or the cut of a long message split it', async ({ run, sh, rejects }) => {
	assertMasked(await rejects(run(...sh("printf 'hun\\033[1mter2'; exit 1"), { redact })));
	assertMasked(await rejects(run(...sh('printf hun; sleep 0.05; printf ter2; exit 1'), { redact })));
	// Masking shrinks this text, so a cut that was made before the masking would show.
	const secret = 'Z'.repeat(997);
	const { message } = await rejects(run(...sh('yes "$1" | head -n 1000; exit 1', secret), { redact: [secret] }));
	assert.not.match(message, 'Z');
});

test('a secret that holds another leaves nothing showing, and an empty one masks nothing', async ({ run }) => {
	assert.is((await run('true', ['abcdef', 'abc'], { redact: ['', 'abc', 'abcdef'] })).command, 'true *** ***');
});

test('a call that is refused does not show the secret', ({ run, throws }) => {
	for (const action of [
		() => run('echo', [`${SECRET}\0`], { redact }),
		() => run('echo', { redact, env: { TOKEN: `${SECRET}\0` } }),
		() => run('echo', { redact, stdin: SECRET }),
		() => run('echo', { redact: SECRET }),
		() => run('echo', [`https://me:${SECRET}@example.test\0`]),
	]) {
		const { message, stack } = throws(action, { name: 'TypeError' });
		assert.not.match(message + stack, SECRET);
	}
});

test('a pipeline masks both commands', async ({ run, sh, rejects }) => {
	assertMasked(await rejects(run('echo', [SECRET], { redact }).pipe(...sh('cat; exit 1', SECRET))));
});

test('logs are masked', async ({ run, sh }) => {
	const lines = [];
	const verbose = (line, { message, escapedCommand }) => void lines.push(`${line} ${message} ${escapedCommand}`);
	await run(...sh('echo "out $1"; exit 1', SECRET), { redact, verbose, reject: false });
	assert.match(lines.join('\n'), 'out ***');
	assert.not.match(lines.join('\n'), SECRET);
});
