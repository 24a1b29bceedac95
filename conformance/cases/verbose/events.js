import { assert, test } from '#harness';

/** A `verbose` function that prints nothing, and what it has been given. */
function record() {
	const events = [];
	return {
		events,
		verbose: (line, event) => void events.push({ line, ...event }),
		messages: (type) => events.filter((event) => event.type === type).map(({ message }) => message),
	};
}

for (const [method, needs] of Object.entries({ run: [], runSync: ['sync'] })) {
	test(`${method} gives a function the command, each line and the duration`, needs, async (context) => {
		const { events, verbose, messages } = record();
		const result = await context[method](...context.fixture('out:a\r\nb'), { verbose, env: { A: '1' } });
		assert.equal(
			events.map(({ type }) => type),
			['command', 'output', 'output', 'duration'],
		);
		assert.equal([messages('command'), messages('output')], [[result.escapedCommand], ['a', 'b']]);
		for (const event of events) {
			context.has(event, { escapedCommand: result.escapedCommand, commandId: events[0].commandId, piped: false });
			assert.is(event.result, event.type === 'duration' ? result : undefined);
			assert.equal(event.options.env, { A: '1' });
			assert.instance(event.timestamp, Date);
			assert.match(event.line, event.message);
		}
	});

	test(`${method} logs a failure before the duration`, needs, async (context) => {
		const { events, verbose } = record();
		const error = await context[method](...context.fixture('exit:2'), { verbose, reject: false });
		context.has(events[1], { type: 'error', message: error.shortMessage, line: /⚠/ });
		context.has(events[2], { type: 'duration', message: /^\(done in .+s\)$/ });
	});
}

test('a failure to spawn is logged', async ({ run, rejects }) => {
	const { verbose, messages } = record();
	await rejects(run('polyspawn-absent', { verbose }));
	assert.match(messages('error')[0], 'ENOENT');
});

test('output is logged as it comes, even when it is not kept', async ({ run, fixture, files, path, waitUntil }) => {
	const { verbose, messages } = record();
	const subprocess = run(...fixture('err:a\n', `await:${path('go')}`), { verbose, buffer: false });
	await waitUntil(() => messages('output').length > 0);
	files.write('go');
	await subprocess;
	assert.equal(messages('output'), ['a']);
});

function* upper(line) {
	yield line.toUpperCase();
}

const logged = {
	'the output that has its own function': [({ verbose }) => ({ verbose: { stderr: verbose } }), ['b']],
	'transformed output': [() => ({ stdout: upper, stderr: 'ignore' }), ['A']],
	'no output that goes to a file': [({ path }) => ({ stdout: { file: path('log') } }), ['b']],
	'no binary output': [() => ({ encoding: 'buffer' }), []],
};

for (const [name, [create, expected]] of Object.entries(logged)) {
	test(`it logs ${name}`, async ({ run, fixture, path }) => {
		const { verbose, messages } = record();
		await run(...fixture('out:a', 'err:b'), { verbose, ...create({ verbose, path }) });
		assert.equal(messages('output'), expected);
	});
}

test('output cannot drive the terminal, or show a secret', async ({ run, fixture }) => {
	const { events, verbose, messages } = record();
	await run(...fixture('out:\u001b[31mred\u001b[0m\u0007 hunter2'), { verbose, redact: ['hunter2'] });
	assert.equal(messages('output'), ['red\\u0007 ***']);
	assert.not(events.some(({ line }) => line.includes('hunter2')));
});

test('a destination is marked, and only its output is logged', ['posix'], async ({ run }) => {
	for (const buffer of [true, false]) {
		const { events, verbose, messages } = record();
		await run('yes', { verbose: { stdout: verbose }, buffer }).pipe('head', ['-n', '1'], { verbose });
		const [source, destination] = events.filter(({ type }) => type === 'command');
		assert.equal([source.piped, destination.piped, messages('output'), messages('error')], [false, true, ['y'], []]);
		assert.match(destination.line, '| head -n 1');
	}
});

test('commands that run at once have their own numbers, and whole lines', async ({ run, fixture }) => {
	const { events, verbose } = record();
	await Promise.all(['a', 'b', 'c'].map((word) => run(...fixture(`out:${word}`, `out:${word}\n`), { verbose })));
	const first = Number(events[0].commandId);
	const lines = events.filter(({ type }) => type === 'output');
	assert.equal(lines.map(({ commandId, message }) => `${commandId - first} ${message}`).sort(), [
		'0 aa',
		'1 bb',
		'2 cc',
	]);
});

test('a function that throws fails the run, and leaves no process', async ({ run, fixture, rejects, isAlive }) => {
	for (const failing of ['command', 'output', 'duration']) {
		const verbose = (_, { type }) => {
			if (type === failing) throw new Error('The logger broke.');
		};
		const subprocess = run(...fixture('out:a\n'), { verbose });
		await rejects(subprocess, /logger broke/);
		assert.not(subprocess.pid && isAlive(subprocess.pid));
	}
});

/** The lines of a log without their times, durations and commands. */
const outline = (log) =>
	log
		.split('\n')
		.map((line) => line.replace(/^\[\d\d:\d\d:\d\d\.\d{3}\] /, '').replace(/(?<=\$|done in|code 2:) .*/, ''));

const plain = { FORCE_COLOR: undefined, NO_COLOR: undefined, NODE_DEBUG: undefined };

test('each level prints its lines on stderr, with no colour', async ({ run, script }) => {
	const parent = script(async ({ run, fixture }) => {
		await run(...fixture('out:unseen'));
		await run(...fixture('out:unseen'), { verbose: 'short' });
		await run(...fixture('out:a', 'exit:2'), { verbose: 'full' }).catch(() => {});
		await run(...fixture('out:unseen', 'err:b'), { verbose: { stdout: 'none', stderr: 'full' } });
		await run(...fixture('out:c'), { verbose: (_, { type, message }) => (type === 'output' ? message : undefined) });
	});
	const { stdout, stderr } = await run(...parent, { env: plain });
	assert.is(stdout, '');
	assert.equal(outline(stderr), [
		...['[0] $', '[0] ✔ (done in'],
		...['[1] $', '[1]   a', '[1] ✘ Command failed with exit code 2:', '[1] ✘ (done in'],
		...['[2] $', '[2]   b', '[2] ✔ (done in'],
		'c',
	]);
});

test("NODE_DEBUG makes 'full' the default", async ({ run, script }) => {
	const parent = script(async ({ run, fixture }) => {
		await run(...fixture('out:a'));
		await run(...fixture('out:unseen'), { verbose: 'none' });
	});
	const { stderr } = await run(...parent, { env: { ...plain, NODE_DEBUG: 'other,polyspawn' } });
	assert.equal(outline(stderr), ['[0] $', '[0]   a', '[0] ✔ (done in']);
});

test('a terminal gets colour', ['terminal', 'host:isTerminal'], async ({ run, script }) => {
	const parent = script(({ run, fixture }) => run(...fixture(), { verbose: 'short' }));
	assert.match((await run(...parent, { env: plain, terminal: true })).stdout, '\u001b[90m');
});
