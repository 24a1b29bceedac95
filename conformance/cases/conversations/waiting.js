import { assert, test } from '#harness';

test('waitFor resolves with the match while the child runs, with no newline', async ({ run, fixture, isAlive }) => {
	const server = run(...fixture('out:starting\nlistening on 8080.', 'hang'), { reject: false });
	assert.equal([await server.waitFor('starting'), await server.waitFor(/\d+\./)], ['starting', '8080.']);
	assert.ok(isAlive(server.pid));
	server.kill();
	assert.is((await server).stdout, 'starting\nlistening on 8080.');
});

for (const buffer of [true, false]) {
	test(`the same prompt is answered in turn, with buffer: ${buffer}`, ['posix'], async ({ run, sh }) => {
		const subprocess = run(...sh('for n in 1 2 3; do printf "$n? "; read a; all=$all$a; done; echo "=$all"'), {
			buffer,
		});
		for (const answer of ['1', '2', '3']) {
			assert.is(await subprocess.waitFor(/\d\? /g), `${answer}? `);
			subprocess.stdin.write(`${answer}\n`);
		}
		assert.is(await subprocess.waitFor(/=.*\n/), '=123\n');
		await subprocess;
	});
}

test('each wait goes on from the end of the last match, even after the exit', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('out:a1 b2 a3'));
	await subprocess;
	assert.equal([await subprocess.waitFor(/b\d/), await subprocess.waitFor(/a\d/)], ['b2', 'a3']);
	await rejects(subprocess.waitFor('a'), /ended/);
});

test('a match may span chunks, and cut a character', async ({ run, fixture, bytes }) => {
	const subprocess = run(...fixture('cat'));
	const chunks = subprocess.iterable({ binary: true });
	const match = subprocess.waitFor('prêt');
	for (const byte of bytes('prêt')) {
		subprocess.stdin.write(Uint8Array.of(byte));
		await chunks.next();
	}
	assert.is(await match, 'prêt');
	subprocess.stdin.end();
	await subprocess;
});

test('a match is found after megabytes of other output', async ({ run, fixture }) => {
	const subprocess = run(...fixture('fill:3000000', 'out:ready'), { buffer: false });
	assert.is(await subprocess.waitFor('xready'), 'xready');
	await subprocess;
});

test('a string is text, not a pattern', async ({ run, fixture }) => {
	assert.is(await run(...fixture('out:y [y/N]')).waitFor('[y/N]'), '[y/N]');
});

test('both outputs are watched, unless from chooses one', async ({ run, fixture, rejects }) => {
	const start = () => run(...fixture('out:a', 'err:b'));
	const subprocess = start();
	assert.equal(await Promise.all([subprocess.waitFor('b'), subprocess.waitFor('a')]), ['b', 'a']);
	assert.is(await start().waitFor(/[ab]/, { from: 'stderr' }), 'b');
	await rejects(start().waitFor('b', { from: 'stdout' }), /ended/);
});

test('a wait that the child outlives shows the tail of the output', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('hex:68656164', 'fill:100000', 'hex:7461696c'));
	const { message } = await rejects(subprocess.waitFor('ready'), /"ready".*ended[\s\S]*xtail$/);
	assert.ok(message.length < 5000 && !message.includes('headx'), 'The whole output is in the message.');
});

test("the child's failure is the cause, and is not also left unhandled", async ({ run, fixture, rejects }) => {
	assert.is((await rejects(run(...fixture('exit:2')).waitFor('ready'))).cause.exitCode, 2);
	assert.is((await rejects(run('polyspawn-absent').waitFor('ready'))).cause.code, 'ENOENT');
});

test('a timeout rejects the wait, and neither ends the child nor uses up output', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('hex:6f6e652074776f', 'cat'));
	await subprocess.waitFor('one');
	await rejects(subprocess.waitFor('three', { timeout: 20 }), /20 milliseconds[\s\S]*one two$/);
	assert.is(await subprocess.waitFor('two', { timeout: 600_000 }), 'two');
	subprocess.stdin.end('!');
	assert.is((await subprocess).stdout, 'one two!');
});

test('a failed wait shows no secret', async ({ run, fixture, rejects }) => {
	const { message } = await rejects(run(...fixture('out:hunter2'), { redact: ['hunter2'] }).waitFor('hunter2!'));
	assert.not.match(message, 'hunter2');
});

test('waitFor refuses what it cannot wait for', async ({ run, fixture, throws }) => {
	const subprocess = run(...fixture(), { stderr: 'ignore' });
	for (const parameters of [[''], [42], ['a', { timeout: -1 }], ['a', { from: 'stderr' }], ['a', { form: 'stdout' }]]) {
		throws(() => subprocess.waitFor(...parameters), { name: 'TypeError' });
	}
	await subprocess;
});

test('output() gives text as it comes, with its source', async ({ run, fixture, files, path }) => {
	const chunks = [];
	const command = fixture('out:1', `await:${path('1')}`, 'err:2', `await:${path('2')}`, 'out:3\n');
	for await (const chunk of run(...command).output()) {
		chunks.push(chunk);
		files.write(String(chunks.length));
	}
	assert.equal(chunks, [
		{ source: 'stdout', text: '1' },
		{ source: 'stderr', text: '2' },
		{ source: 'stdout', text: '3\n' },
	]);
});

test('output() never cuts a character', async ({ run, fixture, collect }) => {
	const input = '€😀'.repeat(50_000);
	const chunks = await collect(run(...fixture('cat'), { input, buffer: false }).output());
	assert.ok(chunks.map(({ text }) => text).join('') === input, 'The text differs.');
});

test('output() replays for a late reader, and then throws the failure', async ({ run, fixture, rejects }) => {
	const subprocess = run(...fixture('err:a', 'exit:2'), { stdout: 'ignore' });
	await rejects(subprocess);
	const iterator = subprocess.output();
	assert.equal((await iterator.next()).value, { source: 'stderr', text: 'a' });
	await rejects(iterator.next(), { exitCode: 2 });
});
