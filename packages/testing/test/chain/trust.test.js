import fs from 'node:fs';
import path from 'node:path';
import { runner } from '@polyspawn/testing';
import { run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { assertGone, fails } from '../support/checks.js';
import { inProcess, sh } from '../support/commands.js';
import { exists, makeFolder, read } from '../support/setting.js';

const test = suite('chain: no lost file, false pass or hang');
const strict = { strict: true };

test('init refuses a folder that holds the program, however that is named', async () => {
	const folder = makeFolder({ 'bin/cli.js': 'kept' });
	const link = path.join(makeFolder(), 'link.js');
	fs.symlinkSync(`${folder}/bin/cli.js`, link);
	const commands = [
		(chain) => chain.fork(`${folder}/bin/cli.js`),
		(chain) => chain.fork(link),
		(chain) => chain.spawn('./bin/cli.js'),
		(chain) => chain.spawn('node --no-warnings bin/cli.js'),
		(chain) => chain.spawn('A=1 node bin/cli.js | cat', { shell: true }),
		(chain) => chain.writeFile('config.json', {}).fork('bin/cli.js'),
	];
	for (const command of commands) {
		await fails(command(runner().cwd(folder, { init: true, clean: true })), 'it holds the program under test');
		assert.equal([read(folder, 'bin/cli.js'), exists(folder, 'config.json')], ['kept', false]);
	}
});

test('init takes what an earlier run left: its output, and a program that the set-up makes', async () => {
	const parent = makeFolder({ 'work/cli.sh': 'echo old', 'work/out.js': '' });
	const chain = () => runner().cwd(`${parent}/work`, { init: true });
	await chain().shell('echo echo new > cli.sh').spawn('sh cli.sh').stdout('new').notFile('out.js');
	await chain().spawn('echo cli.sh').notFile('cli.sh');
	assert.equal([...fs.readdirSync(parent)], ['work']);
});

test('strict keeps the output of shell() apart, unless it is asked for', async () => {
	await fails(runner(strict).shell('echo hello').spawn('true').stdout('hello'), 'to contain "hello"');
	await sh('true', strict).shell('echo hello', { collectLog: true }).stdout('hello');
});

test('strict fails a crash during shutdown, and passes a clean one', async () => {
	const server = (trap, options) =>
		sh(`trap '${trap}' TERM; echo up; while :; do sleep 1 & wait; done`, options).wait('stdout', 'up').kill();
	await server('exit 3');
	await fails(server('exit 3', strict), 'did not shut down cleanly: exit code 3');
	await fails(server('kill -HUP $$', strict), 'killed by SIGHUP');
	await Promise.all([
		server('exit 3', strict).code(3),
		...['exit 0', 'exit 143', '-'].map((trap) => server(trap, strict)),
	]);
});

test('strict refuses a path outside the folder, also through a link', async () => {
	const parent = makeFolder({ 'work/': '', outside: 'kept' });
	fs.symlinkSync(parent, `${parent}/work/up`);
	const chain = (options) => sh('true', options).cwd(`${parent}/work`);
	await chain().file('../outside');
	for (const step of ['file', 'notFile', 'rm', 'mkdir']) await fails(chain(strict)[step]('../outside'), 'is outside');
	await fails(chain(strict).writeFile('up/outside', 'lost'), "is outside the chain's folder");
	assert.is(read(parent, 'outside'), 'kept');
});

test('kill() and wait("close") give up after waitTimeout', async () => {
	const stubborn = () => sh('trap "" INT; exec sleep 600', { waitTimeout: 50 });
	await fails(stubborn().kill('SIGWINCH'), 'still running 50 ms after it was sent SIGWINCH');
	await fails(stubborn().wait(), 'Expected the command to end. Waited 50 ms');
});

test('a pipe or a device is never read or written', async () => {
	const cwd = makeFolder();
	await run('mkfifo', ['pipe'], { cwd });
	await fails(sh('true').cwd(cwd).file('pipe').file('pipe', 'x'), /Actual: +"named pipe"/);
	await fails(sh('true').notFile('/dev/zero', 'x'), /Actual: +"device"/);
	await fails(sh('true').cwd(cwd).writeFile('pipe', 'x'), 'is a named pipe');
});

test('a chain that is never awaited and a pattern in quotes are warned of, and nothing else is', async () => {
	const { stderr } = await inProcess(`runner().spawn('false');
		const later = runner().spawn('echo an error').notStdout('/err.r/').notStdout('/tmp/');
		setTimeout(() => later.end(), 20);`);
	const lines = stderr.split('\n').sort();
	assert.is(lines.length, 2, stderr);
	assert.match(lines[0], /The chain written at .*test\.cjs:2:\d+ was never awaited/);
	assert.match(lines[1], 'stdout lacks the text "/err.r/", but matches /err.r/');
});

test('a process that exits in the middle of a chain shows the output so far', async () => {
	const { stderr } = await inProcess(`runner().spawn('sh', ['-c', 'echo $((40 + 2)); exec sleep 600'])
		.wait('stdout', '42').tap(() => process.exit(0)).end();`);
	assert.match(stderr, /in the middle of a chain[^$]*\$[^$]*stdout:\n +42/);
});

test('a test process that is killed leaves nothing running', async () => {
	const cwd = makeFolder();
	const script = 'sleep 600 & echo $! > pid; echo up';
	await inProcess(`runner().spawn('sh', ['-c', '${script}']).shell('kill -KILL ' + process.pid).end();`, cwd);
	await assertGone(read(cwd, 'pid').trim());
});

test('a failed comparison shows where it differs, however long the two are', async () => {
	const lines = Array.from({ length: 200 }, (_, index) => `line ${index}`);
	const printing = (input) => runner().spawn('cat', { input });
	const changed = (index) => printing(['before', ...lines.with(index, 'WRONG'), 'after'].join('\n'));
	await fails(changed(100).stdout(lines.join('\n')), /difference:[^:]*- line 100\n +\+ WRONG\n( +line \d+\n){3}\n/);
	await fails(changed(0).stdout(lines.join('\n')), /- line 0\n +\+ WRONG\n/);
	await fails(changed(100).notStdout(/WR.NG/), 'Line 102 is "WRONG"');
	const long = (middle) => `${'a'.repeat(3000)}${middle}${'b'.repeat(3000)}`;
	await fails(printing(long('WRONG')).stdout(long('right')), /- …a+rightb+…\n +\+ …a+WRONGb+…/);
	const json = JSON.stringify({ pad: long(''), server: { port: 81 }, end: long('') });
	await fails(printing(json).stdout({ server: { port: 80 } }), 'server.port is 81, not 80');
});

test('no part of a failure can drive the terminal', async () => {
	const chain = runner().spawn('printf', ['a\rb\u009B2J\u202E\u001B]0;title\u0007']);
	const { message } = await fails(chain.file('\u001B[2J'), '\\u001b[2J');
	assert.not.match(message.replaceAll('\n', ''), /[\p{Cc}\u202E]/u);
});

test('a key is suggested only when it is near', () => {
	assert.throws(() => runner({ colour: true }), /unknown key "colour". The keys are: autoWait/);
});

test('plugins reach the context as ctx', async () => {
	const { notes } = await sh('true')
		.register(({ ctx }) => Object.assign(ctx, { notes: [] }))
		.register({
			note(text) {
				this.ctx.notes.push(text);
			},
		})
		.note('one');
	assert.equal(notes, ['one']);
});

test('a promise or bytes are no rule, though any JSON object would meet them', async () => {
	assert.throws(() => runner().stdout(Promise.resolve('text')), /was given a promise/);
	assert.throws(() => runner().notFile('a', new Uint8Array(1)), /was given bytes/);
	await fails(
		runner()
			.spawn('echo', ['{"a": {}}'])
			.stdout({ a: Promise.resolve(1) }),
		'cannot hold a promise',
	);
});

test('an object that is not plain data is no rule, wherever it is given', async () => {
	const coded = Object.assign(new Error('x'), { code: undefined });
	const json = () => sh(`echo '{"a": {}, "b": [{}]}'`);
	const { assert: check, utils } = await json();
	const isRefusal = (error) => error instanceof TypeError && /not plain data/.test(error.message);
	for (const rule of [
		new Error('x'),
		coded,
		new URL('file:///a'),
		new WeakMap(),
		new ArrayBuffer(1),
		new (class {})(),
	]) {
		for (const method of ['stdout', 'notStderr', 'screen', 'stdin'])
			assert.throws(() => runner()[method](rule, 'a'), isRefusal);
		assert.throws(() => runner().file('a', rule), isRefusal);
		assert.throws(() => runner().wait('message', rule), isRefusal);
		assert.throws(() => check.matchRule('text', rule), isRefusal);
		assert.throws(() => utils.validate({}, rule), isRefusal);
		await fails(json().stdout({ a: rule }), 'not plain data');
		await fails(json().notStdout({ b: [rule] }), 'not plain data');
		await fails(json().notStdout({ a: 2, absent: { rule } }), 'not plain data');
	}
	await fails(json().notStdout(new Date()), 'cannot be a Date');
});

test('a Date in a rule is met by its JSON', async () => {
	const json = () => sh(`echo '{"at": "1970-01-01T00:00:00.001Z"}'`);
	await json().stdout({ at: new Date(1) });
	await fails(json().stdout({ at: new Date(2) }), 'the date 1970-01-01T00:00:00.002Z');
});

test('an instance with fields, an object with no prototype and a Date beside a Date are still rules', async () => {
	class Expected {
		a = 1;
	}
	const { utils } = await sh(`echo '{"a": 1}'`).stdout(new Expected()).stdout(Object.create(null));
	assert.ok(utils.isMatch({ at: new Date(1) }, { at: new Date(1) }));
});

export default test;
