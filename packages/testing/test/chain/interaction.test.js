import { KEYS, runner } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { fixture, makeFolder } from '../support/setting.js';

const test = suite('chain: waits and replies');

test('a wait fails when the command ends without meeting it', async () => {
	await fails(sh('echo other').wait('stdout', 'ready'), 'Expected "ready" on stdout. The command ended first.');
	await fails(sh('echo ready').wait('stderr', /ready/), 'on stderr');
	await fails(sh('echo ready').wait('message', 'ready'), 'in a message');
	await fails(sh('echo other').stdin('Name:', 'x'), 'Expected "Name:" as a prompt');
	await fails(runner().spawn('no-such-program-here').wait('stdout', 'ready'), 'ENOENT');
});

test('a wait on a command that goes on fails after waitTimeout, or its timeout', async () => {
	await fails(sh('exec sleep 600', { waitTimeout: 50 }).wait('stdout', 'ready'), 'Waited 50 ms', 'still running');
	await fails(sh('exec sleep 600').timeout(50).wait('stdout', 'ready'), /timed out/);
});

test('each wait goes on from the last match, and not from what shell() printed before', async () => {
	await sh('echo one two one').wait('stdout', 'one').wait('stdout', 'one');
	await fails(sh('echo one two').wait('stdout', 'two').wait('stdout', 'one'), 'Expected "one"');
	await fails(runner().shell('echo ready').spawn('true').wait('stdout', 'ready'), 'Expected "ready"');
});

test('a wait takes an object for a line of JSON, a function, or any of an array', async () => {
	const script = `echo noise; echo '{"event": "ready", "port": 1}'; echo done`;
	await sh(script).wait('stdout', { event: 'ready' }).wait('stdout', ['never', /done/]);
	await sh(script).wait('stdout', (text) => text.includes('done'));
	await fails(sh(script).wait('stdout', { event: 'failed' }), 'on stdout');
});

test('wait() knows "close" and "end", and refuses any other type', async () => {
	for (const type of ['close', 'end']) {
		await sh('echo a; exit 2')
			.wait('stdout', 'a')
			.wait(type)
			.expect(({ result }) => result.code === 2)
			.code(2);
	}
	assert.throws(() => runner().wait('stdot', 'x'), /not "stdot"/);
	assert.throws(() => runner().wait('stdout'), /not undefined/);
	assert.throws(() => runner().wait('stdout', ''), /not empty/);
});

test('the checks after the last wait see all that the command did', async () => {
	// `cat` holds the rest back until the chain has closed the input, which it does when it waits for the end.
	const chain = () => sh('echo ready; cat; echo late; touch made').cwd(makeFolder()).wait('stdout', 'ready');
	await chain().stdout('late').file('made').code(0);
	await fails(chain().notStdout('late'), 'not to contain "late"');
	await fails(chain().notFile('made'), 'not to exist');
	await fails(chain().notStdout('late').sleep(0), 'not to contain "late"');
});

test('a check before a reply sees the output so far', async () => {
	await sh('echo "Go?"; read x; echo went').wait('stdout', 'Go?').notStdout('went').stdin('Go?', 'y').stdout('went');
});

test('without a wait, replies go first and the other steps follow the end', async () => {
	await sh('echo "A?"; read a; echo "B?"; read b; echo "$a$b"').stdin('A?', '1').stdout('12').stdin('B?', '2');
});

test('with autoWait off, steps run while the command does', async () => {
	await sh('cat', { autoWait: false })
		.tap(({ proc }) => proc.stdin.write('typed\n'))
		.stdout('typed');
});

test('a reply does not run ahead of an earlier wait', async () => {
	const chain = sh('echo "Go?"; read x; echo went', { waitTimeout: 200 });
	await fails(chain.wait('stdout', 'went').stdin('Go?', 'y'), 'Expected "went"');
});

test('a prompt may be on stderr, have no newline, and repeat', async () => {
	await sh('for i in 1 2; do printf "> " >&2; read x; echo "got $x"; done')
		.stdin('> ', 'a')
		.stdin('> ', 'b')
		.stdout(/^got a\ngot b$/);
});

test('Enter follows text, but not a key, a newline, or text with `enter: false`', async () => {
	const { res } = await sh('printf 123; cat')
		.stdin('1', ['text', KEYS.DOWN + KEYS.UP, KEYS.SPACE, KEYS.ENTER, 'line\n', ''])
		.stdin('2', 'y', { enter: false });
	assert.is(res.stdout, '123text\n\u001B[B\u001B[A \nline\n\ny');
});

test('the text is the same wherever its chunks were cut', async () => {
	// Each `read` makes the next piece a chunk of its own: a newline, then half a character, then half a colour.
	const script =
		'printf "a\\n"; read x; printf "b\\303"; read x; printf "\\251c\\033[3"; read x; printf "1md\\033[0m\\n"';
	const { result, res } = await sh(script).stdin('a', '').stdin('b', '').stdin('c', '');
	assert.is(result.stdout, 'a\nbécd');
	assert.is(res.stdout, 'a\nbéc\u001B[31md\u001B[0m\n');
});

test('fork() runs a script under this runtime, and its messages can be waited for', async () => {
	const heard = [];
	const chain = runner()
		.cwd(fixture('.'))
		.fork('messenger.cjs', ['a b', 'c'])
		.on('message', ({ action }) => heard.push(action))
		.wait('message', { action: 'ready' })
		.wait('stdout', 'arguments: a b|c')
		.wait('message', { action: 'starting' });
	await fails(chain, 'Step:     wait("message", {action: "starting"})');
	assert.equal(heard, ['starting', 'ready']);
});

test('kill() takes a signal, and does not excuse a command that had already failed', async () => {
	const { result } = await sh('echo up; exec sleep 600').wait('stdout', 'up').kill('SIGHUP');
	assert.equal({ ...result }, { stdout: 'up', stderr: '', code: undefined, signal: 'SIGHUP', stopped: true });
	await fails(sh('exit 4').wait('close').kill(), 'The command failed: exit code 4');
});

export default test;
