import { assert, test } from '#harness';

const ESC = '\u001b';
const PLAIN = { NO_COLOR: undefined, FORCE_COLOR: undefined };
const words = ([file, args]) => [file, ...args];

async function batch({ runAll, data: [commands, options] }) {
	await runAll(commands, { reject: false, ...options });
}

/** Runs a batch in another process, and gives that one's result. */
const watch = ({ run, script }, commands, options, outer) =>
	run(...script(batch, [commands, options]), { ...outer, env: { ...PLAIN, ...outer?.env } });
const named = ({ fixture }, name, ...steps) => ({ name, command: words(fixture(...steps)) });

test('a command may have its own name and options', async ({ runAll, fixture, abortController, throws }) => {
	const controller = abortController();
	controller.abort();
	const results = await runAll(
		[
			{ name: 'own', command: words(fixture('env:A', 'env:B')), env: { B: 'own' }, lines: true },
			{ command: words(fixture('exit:2')), reject: false },
			{ command: words(fixture('hang')), cancelSignal: controller.signal, reject: false },
			words(fixture('env:B')),
		],
		{ env: { A: 'shared', B: 'shared' } },
	);
	assert.equal(
		[results[0].stdout, results[1].exitCode, results[2].isCanceled, results[3].stdout],
		[['shared', 'own'], 2, true, 'shared'],
	);
	throws(() => runAll([{ name: 'a' }]), /`command` of item 1/);
	throws(() => runAll([{ name: 1, command: 'a' }]), /`name`/);
	for (const option of ['output', 'progress', 'stopOn'])
		throws(() => runAll([], { [option]: 'wrong' }), new RegExp(option));
});

test("stopOn: 'exit' starts them all, and the first to end stops the rest", async ({
	runAll,
	fixture,
	path,
	rejects,
}) => {
	const servers = [0, 1, 2, 3].map((index) => words(fixture(`touch:${path(`up-${index}`)}`, 'hang')));
	const last = (code) => words(fixture(...servers.map((_, index) => `await:${path(`up-${index}`)}`), `exit:${code}`));
	const results = await runAll([...servers, last(0)], { stopOn: 'exit' });
	assert.equal(
		results.map(({ isCanceled }) => isCanceled),
		[true, true, true, true, false],
	);
	await rejects(runAll([...servers, last(3)], { stopOn: 'exit' }), { exitCode: 3 });
});

test('stopping ends what a command had started', ['posix'], async ({ runAll, sh, fixture, path, waitUntilGone }) => {
	const server = words(sh('sleep 600 & echo $!; : >"$1"; wait', path('up')));
	const [{ stdout }] = await runAll([server, words(fixture(`await:${path('up')}`))], { stopOn: 'exit' });
	await waitUntilGone(Number(stdout));
});

test("stopOn: 'exit' does not wait for what a crashed command left on its pipes", ['posix'], async (context) => {
	const commands = [words(context.sh('sleep 600 & echo $!; exit 3')), words(context.fixture('hang'))];
	const [crashed, other] = await context.runAll(commands, { stopOn: 'exit', reject: false });
	assert.equal([crashed.exitCode, crashed.isCanceled, other.isCanceled], [3, false, true]);
	await context.waitUntilGone(Number(crashed.stdout));
});

test("a command's own `shell` decides whether its daemons are spared", ['linux', 'tool:setsid'], async (context) => {
	const { runAll, fixture, path, files, isAlive, host, waitUntilGone } = context;
	const daemon = `setsid sh -c 'echo $$ >pid; : >up; exec sleep 600' >/dev/null 2>&1 & wait`;
	const last = (name) => ({ shell: false, command: words(fixture(`await:${path(name)}`)) });
	await runAll([{ command: daemon, shell: true }, last('up')], { stopOn: 'exit', cwd: context.folder });
	const pid = Number(files.read('pid'));
	assert.ok(isAlive(pid));
	host.kill(pid, 9);

	const wrapper = { shell: false, command: words(context.sh('sleep 600 & echo $!; : >"$1"; wait', path('again'))) };
	const [{ stdout }] = await runAll([wrapper, last('again')], { stopOn: 'exit', shell: true });
	await waitUntilGone(Number(stdout));
});

test('a command whose stream another has ended fails', ['nodeStreams'], async ({ runAll, fixture }) => {
	const log = new (await import('node:stream')).PassThrough().resume();
	const commands = ['a', 'b'].map((text) => words(fixture(`out:${text}`)));
	const results = await runAll(commands, { stdout: ['pipe', log], concurrency: 1, reject: false });
	assert.equal(
		results.map(({ code }) => code),
		[undefined, 'ERR_STREAM_WRITE_AFTER_END'],
	);
});

test('prefixed lines are whole, aligned, and on their own descriptor', async (context) => {
	const { path } = context;
	const commands = [
		named(
			context,
			'a',
			'out:one ',
			`touch:${path('half')}`,
			`await:${path('done')}`,
			'out:line\r\n',
			'out:1%\r50%\r100%\nlast',
		),
		named(context, '服务器', `await:${path('half')}`, 'out:between\n', 'err:warning\n', `touch:${path('done')}`),
	];
	const { stdout, stderr } = await watch(context, commands, { output: 'prefixed', concurrency: 2 }, { lines: true });
	assert.equal(
		stdout.filter((line) => line.startsWith('a')),
		['a      | one line', 'a      | 100%', 'a      | last'],
	);
	assert.equal([stdout.filter((line) => !line.startsWith('a')), stderr], [['服务器 | between'], ['服务器 | warning']]);
});

test('a very long line stays whole', async (context) => {
	const { stdout } = await watch(context, [named(context, 'a', 'fill:1500000')], { output: 'prefixed' });
	assert.ok(stdout === `a | ${'x'.repeat(1_500_000)}`);
});

test('secrets are masked, in pieces and under colours too, and no child can drive the terminal', async (context) => {
	const steps = [
		'out:hunter',
		'sleep:0.02',
		'out:2xyz\n',
		`out:hun${ESC}[1mter2xyz${ESC}[0m\n`,
		`out:${ESC}[2J${ESC}cclear\u0007\n`,
	];
	const commands = [
		named(context, `hunter2xyz${ESC}[2J`, ...steps),
		{ ...named(context, 'b'), redact: ['hunter2xyz'] },
	];
	assert.is((await watch(context, commands, { output: 'prefixed' })).stdout, '*** | ***\n*** | ***\n*** | clear');
});

test("FORCE_COLOR colours the names, NO_COLOR takes the children's colours too, and none leaks into a name", async (context) => {
	const commands = [named(context, 'a', `out:${ESC}[31mred\nstill${ESC}[0m\n`)];
	const show = async (env) =>
		(await watch(context, commands, { output: 'prefixed' }, { env })).stdout.replaceAll(ESC, '');
	assert.is(await show({ FORCE_COLOR: '1' }), '[36ma |[0m [31mred[0m\n[36ma |[0m [31mstill[0m[0m');
	assert.is(await show({ NO_COLOR: '1' }), 'a | red\na | still');
});

test('grouped output comes in one block for each command, as it ends', async (context) => {
	const { path } = context;
	const commands = [
		named(context, 'slow', 'out:1\n', `await:${path('go')}`, 'out:2', 'exit:3'),
		named(context, 'quick', 'err:3\n'),
		named(context, 'third', `touch:${path('go')}`, `await:${path('never')}`),
	];
	const { stdout } = await watch(
		context,
		commands,
		{ output: 'grouped', concurrency: 2, timeout: 600_000, stopOn: 'failure', reject: true },
		{ reject: false },
	);
	assert.match(stdout, /^✔ quick done in \S+\n3\n✘ slow failed with exit code 3 after \S+\n1\n2$/);
});

async function interrupted({ runAll, sh, host, data: output }) {
	const stdout = function* (chunk) {
		yield chunk;
		setTimeout(() => host.kill(host.pid, 15), 0);
	};
	const command = sh('printf "one\\nstuck"; exec sleep 600').flat();
	await runAll([{ name: 'a', command }], { output, stdout: { transform: stdout, binary: true } });
}

for (const [output, expected] of Object.entries({
	grouped: '■ a interrupted\none\nstuck',
	prefixed: 'a | one\na | stuck',
})) {
	test(
		`${output} output that was held back is printed before a signal ends this process`,
		['posix', 'host:onExit'],
		async (context) => {
			const { stdout, failed } = await context.run(...context.script(interrupted, output), {
				env: PLAIN,
				reject: false,
			});
			assert.ok(failed);
			if (!context.host.runAfterDeath) assert.is(stdout, expected);
		},
	);
}

for (const output of ['prefixed', 'grouped']) {
	test(`${output} output that cannot be written is a failure`, ['linux'], async (context) => {
		const [file, args] = context.script(lossy, output);
		const { stderr } = await context.run(...context.sh('exec "$@" >/dev/full', file, ...args));
		assert.is(stderr, 'ENOSPC');
	});
}

async function lossy({ runAll, fixture, host, data: output }) {
	await runAll([fixture('out:a\n').flat()], { output }).catch(({ code }) => host.files.write(2, host.encode(code)));
}

test('progress is plain lines away from a terminal, and ends with a summary', async (context) => {
	const commands = [named(context, 'good'), named(context, 'bad', 'exit:2')];
	const { stdout, stderr } = await watch(context, commands, { progress: true, concurrency: 1 });
	const lines = [
		'… good started',
		'✔ good done in T [1/2]',
		'… bad started',
		'✘ bad failed with exit code 2 after T [2/2]',
		'1 done, 1 failed in T. Failed: bad',
	];
	assert.equal([stdout, stderr.replace(/\d[\d.]*m?s/g, 'T').split('\n')], ['', lines]);
});

/** The rows that a terminal shows after this output, for the few sequences that the display uses. */
function render(output) {
	const rows = [''];
	let [row, column] = [0, 0];
	for (const [text, count, command] of output.matchAll(new RegExp(`${ESC}\\[\\??([\\d;]*)(\\w)|[^]`, 'gu'))) {
		if (command === 'A') row -= Number(count);
		else if (command === 'J') rows.splice(row, rows.length, rows[row].slice(0, column));
		else if (text === '\r') column = 0;
		else if (text === '\n') rows[++row] ??= '';
		else if (!command) rows[row] = rows[row].slice(0, column) + text + rows[row].slice(++column);
	}
	return rows.filter(Boolean);
}

test('on a terminal the status is live, fits, and goes; children keep their colours', ['terminal'], async (context) => {
	const commands = [
		named(context, 'a name too long for this terminal', 'env:FORCE_COLOR', `await:${context.path('go')}`),
		named(context, 'b'),
	];
	const options = { output: 'prefixed', progress: true, concurrency: 1 };
	const session = watch(context, commands, options, { terminal: { columns: 30 }, env: { COLORTERM: undefined } });
	const status = await session.waitFor(/\?7l[^?]*1 running, 1 waiting/);
	context.files.write('go');
	const rows = render((await session).stdout).map((line) => line.replace(/\d[\d.]*m?s/, 'T'));
	assert.equal(rows, [
		'a name too long for this terminal | 2',
		'✔ a name too long for this terminal done in T [1/2]',
		'✔ b done in T [2/2]',
		'2 done in T',
	]);
	if (context.host.terminalWidth)
		assert.ok(
			render(status.slice(3)).every((line) => line.length < 30),
			status,
		);
});

test('the status is not live beside a command that prints past it', ['terminal'], async (context) => {
	for (const options of [{ stdout: 'inherit' }, { stdout: ['pipe', 'inherit'] }, { verbose: 'short' }]) {
		const commands = [named(context, 'a', 'out:line\n')];
		const { stdout } = await watch(context, commands, { progress: true, ...options }, { terminal: true });
		assert.ok(stdout.includes('a started') && !stdout.includes('?7l'), stdout);
	}
});

test('Ctrl-C leaves nothing running, and no status', ['terminal', 'host:onExit'], async (context) => {
	const commands = [{ name: 'a', command: words(context.sh('trap "" INT; sleep 600 & echo "pid $!."; wait')) }];
	const options = { output: 'prefixed', progress: true, forceKillAfterDelay: 200 };
	const session = watch(context, commands, options, { terminal: true, reject: false });
	const pid = await session.waitFor(/(?<=pid )\d+(?=\.)/);
	await session.waitFor('1 running');
	session.stdin.write('\u0003');
	const { stdout } = await session;
	await context.waitUntilGone(Number(pid));
	assert.is(stdout.split('?7l').length, stdout.split('?7h').length);
	if (!context.host.runAfterDeath) assert.equal(render(stdout), [`a | pid ${pid}.`]);
});

test('the status stays away if this process outlasts its exit hook', ['terminal'], async (context) => {
	const lingering = context.script(async ({ createApi, backend, host, fixture, print, waitUntil, files }) => {
		let end;
		const onExit = (listener) => {
			end = listener;
			return () => {};
		};
		const { runAll } = createApi({ ...backend, host: { ...host, onExit, runAfterDeath: undefined } });
		const batch = runAll([fixture('hang').flat()], { progress: true, reject: false });
		await waitUntil(() => files.exists('go'));
		end();
		print('hook ran');
		await batch;
	});
	const session = context.run(...lingering, { terminal: true, env: PLAIN });
	await session.waitFor('1 running');
	context.files.write('go');
	const [, after] = (await session).stdout.split('hook ran');
	assert.ok(after.includes('1 failed') && !after.includes('?7l'), after);
});
