import { assert, fileNeeds, test } from '#harness';
import { echoAll, nested } from './_peers.js';
import { fingerprint, richValue } from './_values.js';

fileNeeds('ipc', 'host:scriptRunner', 'host:parentPort');

async function echo({ getEachMessage, sendMessage }) {
	for await (const message of getEachMessage()) await sendMessage(message);
}

test("every kind of value passes through this runtime's own end of the channel", async ({ runScript, scriptFile }) => {
	const values = [
		richValue(),
		...Object.values(richValue()),
		...[null, false, 0, '', '\ud800', [0.1 + 0.2, 2 ** 53 + 2, -(2 ** 63), 1e21, 5e-324], { b: 1, a: 2 }],
		JSON.parse('{"__proto__":{"polluted":true}}'),
		{ cmd: 'NODE_HANDLE' },
		{ $polyspawn: 1, type: 'cancel' },
		nested(32),
		nested(32, 1n),
		nested(31, 1n),
		nested(60),
		nested(60, 1n),
		nested(100),
		nested(100, 1n),
		'é'.repeat(500_000),
	];
	const replies = await echoAll(runScript(scriptFile(echo)), values);
	for (const [index, value] of values.entries()) assert.is(fingerprint(replies[index]), fingerprint(value));
});

test(
	'early messages wait for the child, and its last ones survive its exit, all in order',
	['control:exit'],
	async (context) => {
		const file = context.scriptFile(async ({ getOneMessage, sendMessage, controls, delay }) => {
			await delay(100);
			const early = [await getOneMessage(), await getOneMessage()];
			await delay(50);
			early.push(await getOneMessage());
			const sends = Array.from({ length: 100 }, (_, index) => sendMessage(`${index}`.padEnd(index % 40 ? 0 : 300_000)));
			await Promise.all([...sends, sendMessage(early)]);
			controls.exit(0);
		});
		const subprocess = context.runScript(file, { ipcInput: 'a' });
		await Promise.all([subprocess.sendMessage('b'), subprocess.sendMessage('c')]);
		const { ipcOutput } = await subprocess;
		assert.equal(ipcOutput.pop(), ['a', 'b', 'c']);
		assert.equal(ipcOutput.map(Number), [...Array(100).keys()]);
	},
);

test('an idle channel keeps no child alive, but a send that nobody awaits is finished', async (context) => {
	const file = context.scriptFile(async ({ getOneMessage, sendMessage, getCancelSignal }) => {
		await getCancelSignal();
		await getOneMessage();
		getOneMessage({ reference: false }).catch(() => {});
		sendMessage('x'.repeat(1e6));
	});
	const { ipcOutput } = await context.runScript(file, { ipcInput: 'go' });
	assert.equal(
		ipcOutput.map(({ length }) => length),
		[1e6],
	);
});

test('strict says whether the other side was listening', async ({ runScript, scriptFile, rejects }) => {
	const file = scriptFile(async ({ getOneMessage, sendMessage, delay }) => {
		await sendMessage('busy', { strict: true });
		await getOneMessage();
		await delay(600_000);
	});
	const subprocess = runScript(file);
	assert.is(await subprocess.getOneMessage(), 'busy');
	await subprocess.sendMessage('heard', { strict: true });
	await rejects(subprocess.sendMessage('unheard', { strict: true }), /not listening/);
	subprocess.kill();
	await rejects(subprocess);
});

test('a child that waits on a parent that has disconnected is told', async ({ runScript, scriptFile }) => {
	const file = scriptFile(async ({ getOneMessage, sendMessage, print }) => {
		const waiting = getOneMessage().catch(({ message }) => print(message));
		await sendMessage('ready');
		await waiting;
		await (async () => sendMessage('late'))().catch(({ message }) => print(message));
	});
	const subprocess = runScript(file);
	for await (const _ of subprocess.getEachMessage()) break;
	assert.match((await subprocess).stdout, /^getOneMessage.* exited or disconnected\.\nsendMessage.* disconnected\.$/);
});

test('gracefulCancel carries its reason, and sends no signal', async (context) => {
	const file = context.scriptFile(async ({ getCancelSignal, sendMessage, waitUntil, print }) => {
		const signal = await getCancelSignal();
		await sendMessage(signal.aborted);
		await waitUntil(() => signal.aborted);
		print(`${signal.reason instanceof RangeError} ${signal.reason.message}`);
	});
	const controller = context.abortController();
	const options = { cancelSignal: controller.signal, gracefulCancel: true, forceKillAfterDelay: false };
	const subprocess = context.runScript(file, options);
	assert.is(await subprocess.getOneMessage(), false);
	controller.abort(new RangeError('Enough.'));
	await context.rejects(subprocess, { isGracefullyCanceled: true, exitCode: 0, stdout: 'true Enough.' });
});

test('a child that ignores gracefulCancel is killed after the delay', async ({ run, fixture, ...context }) => {
	const controller = context.abortController();
	const options = { cancelSignal: controller.signal, gracefulCancel: true, forceKillAfterDelay: 20 };
	const subprocess = run(...fixture('hang'), options);
	controller.abort();
	await context.rejects(subprocess, { isGracefullyCanceled: true, isForcefullyTerminated: true });
});

test("a child's own children neither see nor break its channel", async ({ runScript, scriptFile }) => {
	const file = scriptFile(async ({ run, fixture, sendMessage }) => {
		await sendMessage((await run(...fixture('env:NODE_CHANNEL_FD'))).stdout);
	});
	assert.equal((await runScript(file)).ipcOutput, ['(unset)']);
});

test('without a channel, the functions say which option is missing', async ({ runScript, scriptFile }) => {
	const file = scriptFile(async ({ sendMessage, getOneMessage, getEachMessage, getCancelSignal, print }) => {
		for (const method of [sendMessage, getOneMessage, getEachMessage, getCancelSignal]) {
			await (async () => method())().catch(({ message }) => print(/`(\w+)` option/.exec(message)?.[1]));
		}
	});
	assert.is((await runScript(file, { ipc: false })).stdout, 'ipc\nipc\nipc\ngracefulCancel');
});
