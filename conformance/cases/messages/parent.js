import { assert, fileNeeds, test } from '#harness';
import { mirror, peer } from './_peers.js';

fileNeeds('posix', 'ipc');

const ipc = true;

test('messages keep their order when nobody waits between sends', async (context) => {
	const subprocess = context.run(...mirror(context), { ipc });
	const sent = Array.from({ length: 200 }, (_, index) => `${index}`.padEnd(index % 50 ? 0 : 100_000));
	const sending = Promise.all(sent.map((message) => subprocess.sendMessage(message)));
	const received = [];
	for await (const message of subprocess.getEachMessage()) if (received.push(message) === sent.length) break;
	await sending;
	assert.ok(received.join() === sent.join());
});

test('messages wait for a listener, even past the exit', async (context) => {
	const subprocess = context.run(...peer(context, 'say 1; say 2; say 3'), { ipc });
	context.has(await subprocess, { ipcOutput: [1, 2, 3] });
	assert.is(await subprocess.getOneMessage(), 1);
	assert.equal(await context.collect(subprocess.getEachMessage()), [2, 3]);
});

test('last messages are kept although the child left ours unread', async (context) => {
	const subprocess = context.run(...peer(context, 'hear; seq 2000 >&$NODE_CHANNEL_FD'), { ipcInput: 'go' });
	subprocess.sendMessage('x'.repeat(2e6)).catch(() => {});
	assert.is((await subprocess).ipcOutput.length, 2000);
});

test('filter passes over messages, and listeners at the same time each get theirs', async (context) => {
	const subprocess = context.run(...peer(context, 'say 1; say 2; say 3'), { ipc });
	const waits = [subprocess.getOneMessage({ filter: (each) => each > 2 }), subprocess.getOneMessage()];
	assert.equal(await Promise.all(waits), [3, 1]);
	await subprocess;
});

test('ipcInput comes before any other message', async (context) => {
	const subprocess = context.run(...peer(context, 'hear; echo $line; hear; echo $line'), { ipcInput: 1 });
	await subprocess.sendMessage(2);
	assert.is((await subprocess).stdout, '1\n2');
});

test('a channel leaves stdin, stdout and stderr as they are', async (context) => {
	const result = await context.run(...peer(context, 'cat; echo err >&2; say 1'), { ipc, input: 'in' });
	context.has(result, { stdout: 'in', stderr: 'err', ipcOutput: [1] });
});

test("'ipc' in stdio puts the channel on that descriptor", ['extraDescriptors'], async (context) => {
	const stdio = ['ignore', 'pipe', 'pipe', 'pipe', 'ipc'];
	const result = await context.run(...peer(context, 'say $NODE_CHANNEL_FD; echo side >&3'), { stdio });
	assert.equal([result.ipcOutput, result.stdio[3]], [[4], 'side']);
});

test('a large message is pending until the child reads it', async (context) => {
	const { run, path, files, delay } = context;
	const source = 'until [ -e "$1" ]; do sleep 0.02; done; head -n 1 <&$NODE_CHANNEL_FD | wc -c';
	const subprocess = run(...peer(context, source, path('go')), { ipc });
	const sent = subprocess.sendMessage('x'.repeat(4e6)).then(() => 'sent');
	assert.is(await Promise.race([sent, delay(200).then(() => 'pending')]), 'pending');
	files.write('go');
	assert.equal([await sent, Number((await subprocess).stdout)], ['sent', 4e6 + 3]);
});

test('a slow loop holds the child back', async (context) => {
	const { run, path, files, delay } = context;
	const source = 'yes "$2" | head -n 500 >&$NODE_CHANNEL_FD; : >"$1"';
	const subprocess = run(...peer(context, source, path('sent'), `"${'x'.repeat(10_000)}"`), { ipc, buffer: false });
	let count = 0;
	for await (const _ of subprocess.getEachMessage()) {
		if (count++ > 0) continue;
		await delay(300);
		assert.is(files.exists('sent'), false);
	}
	assert.is(count, 500);
});

test('maxBuffer counts messages', async (context) => {
	const subprocess = context.run(...peer(context, 'exec yes 1 >&$NODE_CHANNEL_FD'), { ipc, maxBuffer: { ipc: 3 } });
	await context.rejects(subprocess, { isMaxBuffer: true, ipcOutput: [1, 1, 1] });
});

test('waiting on a child that goes rejects', async (context) => {
	const { run, rejects, throws } = context;
	const subprocess = run(...peer(context, 'hear'), { ipc });
	await Promise.all([
		rejects(subprocess.getOneMessage(), /exited or disconnected/),
		rejects(subprocess.sendMessage(1, { strict: true }), /exited without listening/),
		rejects(subprocess.sendMessage('x'.repeat(4e6)), /sendMessage/),
	]);
	await subprocess;
	throws(() => subprocess.sendMessage(1), /already exited or disconnected/);
	throws(() => subprocess.getOneMessage(), /already exited or disconnected/);
});

test('waiting on a child that never started rejects', async ({ run, path, rejects }) => {
	const subprocess = run(path('absent'), { ipc });
	await Promise.all([rejects((async () => subprocess.getOneMessage())()), rejects(subprocess, { code: 'ENOENT' })]);
});

test('a descendant that holds the channel delays nothing', async (context) => {
	const subprocess = context.run(...peer(context, 'sleep 600 >/dev/null 2>&1 & say 1'), { ipc });
	assert.equal(await context.collect(subprocess.getEachMessage()), [1]);
});

test("a loop over the messages throws the run's error, which shows them", async (context) => {
	const subprocess = context.run(...peer(context, 'say "$((40 + 2))"; exit 3'), { ipc });
	await context.rejects(context.collect(subprocess.getEachMessage()), {
		exitCode: 3,
		ipcOutput: [42],
		message: /\n42$/,
	});
});

test('an iterator that has thrown is done, which Array.fromAsync relies on', async (context) => {
	const subprocess = context.run(...peer(context, 'exit 3'), { ipc });
	for (const iterator of [subprocess.getEachMessage(), subprocess.iterable(), subprocess.output()]) {
		await context.rejects(iterator.next(), { exitCode: 3 });
		assert.equal([(await iterator.return()).done, (await iterator.next()).done], [true, true]);
	}
});

test('without the option, the methods say that it is missing', async ({ run, throws }) => {
	const subprocess = run('true');
	for (const method of ['sendMessage', 'getOneMessage', 'getEachMessage']) throws(() => subprocess[method](), /`ipc`/);
	await subprocess;
});
