import { assert, test } from '#harness';

const forms = {
	'a file and arguments': (source, { fixture }) => source.pipe(...fixture('cat', 'out:b\n')),
	'a template': (source, { fixture }) => source.pipe`${fixture('cat', 'out:b\n').flat()}`,
	'a subprocess': (source, { run, fixture }) => source.pipe(run(...fixture('cat', 'out:b\n'))),
};

for (const [name, pipe] of Object.entries(forms)) {
	test(`pipe() takes ${name}`, async (context) => {
		const source = context.run(...context.fixture('out:a\n'));
		const { stdout, pipedFrom } = await pipe(source, context);
		assert.equal([stdout, pipedFrom.length, pipedFrom[0].stdout], ['a\nb', 1, 'a']);
		assert.is(pipedFrom[0], await source);
	});
}

test("a destination takes options of its own, and none of the source's", async ({ run, fixture }) => {
	const source = () => run({ lines: true, env: { WHO: 'source' } })(...fixture());
	const command = fixture('env:WHO');
	const options = { env: { WHO: 'destination' } };
	assert.is((await source().pipe(...command)).stdout, '(unset)');
	assert.is((await source().pipe(...command, options)).stdout, 'destination');
	assert.is((await source().pipe(options)`${command.flat()}`).stdout, 'destination');
});

test("a destination of $ reads the pipe, not this process's stdin", async ({ $, fixture }) => {
	assert.is((await $(...fixture('out:a')).pipe(...fixture('cat'))).stdout, 'a');
});

test('from chooses the output', async ({ run, fixture }) => {
	const source = () => run(...fixture('out:a', 'err:b'), { all: true });
	assert.is((await source().pipe(...fixture('cat'), { from: 'stderr' })).stdout, 'b');
	assert.is((await source().pipe(run(...fixture('cat')), { from: 'fd2' })).stdout, 'b');
	assert.match((await source().pipe(...fixture('cat'), { from: 'all' })).stdout, /^(ab|ba)$/);
});

test('from and to reach descriptors 3 and up', ['extraDescriptors', 'posix'], async ({ run, sh }) => {
	const stdio = (fourth) => ['pipe', 'pipe', 'pipe', fourth];
	const options = { from: 'fd3', to: 'fd3', stdio: stdio({ value: 'pipe', input: true }) };
	for (const buffer of [true, false]) {
		const source = run(...sh('echo a >&3'), { stdio: stdio('pipe'), buffer });
		assert.is((await source.pipe(...sh('cat <&3'), options)).stdout, 'a');
	}
});

test('a pipeline is iterated like its last stage', async ({ run, fixture, collect, rejects }) => {
	assert.equal(await collect(run(...fixture('out:a\nb')).pipe(...fixture('cat'))), ['a', 'b']);
	await rejects(collect(run(...fixture('exit:2')).pipe(...fixture('cat'))), { exitCode: 2 });
});

test('many sources feed one destination, which ends after the last', async ({ run, fixture, files, path }) => {
	const destination = run(...fixture('cat'));
	const [first, second] = [run(...fixture('out:a')), run(...fixture(`await:${path('go')}`, 'out:b'))];
	const pipes = [first.pipe(destination), second.pipe(destination)];
	await first;
	files.write('go');
	const [{ stdout, pipedFrom }] = await Promise.all(pipes);
	assert.equal([stdout, pipedFrom.map((result) => result.stdout)], ['ab', ['a', 'b']]);
});

test('a source that has already ended does not shut out the next', async ({ run, fixture }) => {
	const first = run(...fixture('out:a'));
	await first;
	const destination = run(...fixture('cat'));
	await Promise.all([first.pipe(destination), run(...fixture('out:b')).pipe(destination)]);
	assert.is((await destination).stdout, 'ab');
});

test('pipedFrom lists many sources in the order they were piped', async ({ run, fixture, files, path }) => {
	const destination = run(...fixture('cat'));
	const [first, second] = [run(...fixture(`await:${path('go')}`, 'out:a')), run(...fixture('out:b'))];
	const pipes = [first.pipe(destination), second.pipe(destination)];
	await second;
	files.write('go');
	await Promise.all(pipes);
	assert.equal((await destination).pipedFrom, [await first, await second]);
});

test('a late pipe gets the exact bytes written before it', async ({ run, fixture }) => {
	const source = run(...fixture('hex:ff61c3a90ae282'));
	await source;
	assert.is((await source.pipe(...fixture('cat'), { encoding: 'hex' })).stdout, 'ff61c3a90ae282');
});

test('piping the same pair twice sends the output once', async ({ run, fixture }) => {
	const [source, destination] = [run(...fixture('out:a')), run(...fixture('cat'))];
	const [{ stdout, pipedFrom }] = await Promise.all([source.pipe(destination), source.pipe(destination)]);
	assert.equal([stdout, pipedFrom.length], ['a', 1]);
});

test('a piped source that outgrows maxBuffer keeps flowing', async ({ run, fixture, has }) => {
	const { stdout, pipedFrom } = await run(...fixture('fill:500000', 'err:b'), { maxBuffer: 9 }).pipe(...fixture('cat'));
	assert.is(stdout.length, 500_000);
	has(pipedFrom[0], { failed: false, isMaxBuffer: false, stdout: undefined, stderr: 'b' });
});

test("maxBuffer still binds the source's other output", async ({ run, fixture, rejects }) => {
	await rejects(run(...fixture('err:abc'), { maxBuffer: 2 }).pipe(...fixture('cat')), { isMaxBuffer: true });
});

test('unpipeSignal rejects the pipe, and both sides go on', async (context) => {
	const { run, fixture, files, path, abortController, rejects } = context;
	const controller = abortController();
	const source = run(...fixture('out:a', `await:${path('go')}`, 'out:b'));
	const destination = run(...fixture('cat'));
	const pipe = source.pipe(destination, { unpipeSignal: controller.signal });
	await destination.waitFor('a');
	controller.abort();
	await rejects(pipe, { name: 'ProcessError', message: /unpipeSignal/ });
	files.write('go');
	assert.is((await source).stdout, 'ab');
	destination.stdin.end('c');
	assert.is((await destination).stdout, 'ac');
});

test('piping again after an unpipe repeats nothing', async ({ run, fixture, abortController, rejects }) => {
	const controller = abortController();
	const [source, destination] = [run(...fixture('out:a', 'cat')), run(...fixture('cat'))];
	const first = source.pipe(destination, { unpipeSignal: controller.signal });
	await destination.waitFor('a');
	controller.abort();
	await rejects(first, /unpipeSignal/);
	source.stdin.end('b');
	assert.is((await source.pipe(destination)).stdout, 'ab');
});

test('an unpipeSignal that is already aborted pipes nothing', async ({ run, fixture, abortController, rejects }) => {
	const controller = abortController();
	controller.abort();
	const source = run(...fixture('out:a'));
	await source;
	const destination = run(...fixture('cat'));
	await rejects(source.pipe(destination, { unpipeSignal: controller.signal }), /unpipeSignal/);
	destination.stdin.end('b');
	assert.is((await destination).stdout, 'b');
});

test('after an unpipe, a destination that nobody else can reach sees the end', async (context) => {
	const { run, fixture, path, files, abortController, rejects, waitUntil } = context;
	const controller = abortController();
	const source = run(...fixture('hang'), { reject: false });
	const pipe = source.pipe(...fixture('cat', `touch:${path('ended')}`), { unpipeSignal: controller.signal });
	controller.abort();
	await rejects(pipe, /unpipeSignal/);
	await waitUntil(() => files.exists('ended'));
	assert.ok(source.kill());
	await source;
});

test('a finished pipe stops listening to its unpipeSignal', async ({ run, fixture, abortController }) => {
	const controller = abortController();
	await run(...fixture()).pipe(...fixture('cat'), { unpipeSignal: controller.signal });
	assert.is(controller.listenerCount(), 0);
});

const mistakes = {
	'a destination that is no command': [{}, () => [42], /first argument/],
	'an unknown option': [{}, (cat) => [...cat, { form: 'stderr' }], /form/],
	"from: 'stdin'": [{}, (cat) => [...cat, { from: 'stdin' }], /from.*stdin/],
	"from: 'all' without all": [{}, (cat) => [...cat, { from: 'all' }], /"all" option/],
	"to: 'fd3' without it": [{}, (cat) => [...cat, { to: 'fd3' }], /fd3/],
	'an ignored source': [{ stdout: 'ignore' }, (cat) => cat, /stdout: 'ignore'/],
	'an ignored destination': [{}, (cat) => [...cat, { stdin: 'ignore' }], /stdin: 'ignore'/],
};

for (const [name, [options, parameters, message]] of Object.entries(mistakes)) {
	test(`pipe() rejects ${name}`, async ({ run, fixture, rejects }) => {
		const source = run(...fixture('out:a'), options);
		await rejects(source.pipe(...parameters(fixture('cat'))), message);
		assert.is((await source).exitCode, 0);
	});
}

test('a wrong pipe leaves neither side waiting', ['posix'], async ({ run, rejects, waitUntilGone }) => {
	const [source, destination] = [run('yes', { buffer: false }), run('cat')];
	await rejects(source.pipe('cat', { to: 'fd9' }), /fd9/);
	await rejects(run('true').pipe(destination, { from: 'fd9' }), /fd9/);
	await Promise.all([waitUntilGone(source.pid), destination]);
});
