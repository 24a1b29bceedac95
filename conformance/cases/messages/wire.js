import { assert, fileNeeds, test } from '#harness';
import { echoAll, mirror, nested, peer } from './_peers.js';
import { fingerprint, richValue } from './_values.js';

fileNeeds('posix', 'ipc');

const ipc = true;
const INVALID = { code: 'ERR_INVALID_MESSAGE' };

test('every kind of value arrives whole', async (context) => {
	const values = [richValue(), ...Object.values(richValue()), null, false, 0, ''];
	const replies = await echoAll(context.run(...mirror(context), { ipc }), values);
	assert.equal(
		replies.map((each) => fingerprint(each)),
		values.map((each) => fingerprint(each)),
	);
	assert.is(replies[0].errors[0].stack, values[0].errors[0].stack);
});

test('a plain value travels as one line of plain JSON', async (context) => {
	const ipcInput = { list: [1, 'a\nb', null] };
	const { stdout } = await context.run(...peer(context, 'hear; printf %s "$line"'), { ipcInput });
	assert.is(stdout, '{"list":[1,"a\\nb",null]}');
});

test("an object that looks like an envelope, or like a runtime's own message, arrives unchanged", async (context) => {
	const values = [
		{ $polyspawn: 1, type: 'message', value: ['undefined'] },
		{ $polyspawn: 1, type: 'cancel' },
		{ $polyspawn: 99, type: 'receipt', id: 0 },
		{ cmd: 'NODE_HANDLE' },
		['bigint', '1'],
	];
	for (const serialization of ['advanced', 'json']) {
		assert.equal(await echoAll(context.run(...mirror(context), { ipc, serialization }), values), values);
	}
});

test("serialization: 'json' is JSON.stringify", async (context) => {
	const subprocess = context.run(...mirror(context), { ipc, serialization: 'json' });
	const replies = await echoAll(subprocess, [{ date: new Date(0), absent: undefined, nan: Number.NaN }]);
	assert.equal(replies, [{ date: '1970-01-01T00:00:00.000Z', nan: null }]);
});

test('a value that cannot be sent is refused, and the child is not left waiting', async (context) => {
	const { run, rejects, throws } = context;
	for (const [value, reason] of [
		[{ callback() {} }, /cannot be serialized.*a function/],
		[Symbol('name'), /cannot be serialized/],
		[new WeakMap(), /WeakMap/],
		[nested(101), /more than 100 levels/],
		[nested(100_000, undefined), /more than 100 levels/],
	]) {
		const subprocess = run(...mirror(context), { ipc });
		await rejects(subprocess.sendMessage(value), reason);
		await subprocess;
		throws(() => run('true', { ipcInput: value }), { name: 'TypeError', message: /ipcInput/ });
	}
});

test('lines may be split, joined, blank, end in CRLF or not end at all', async (context) => {
	const source = `{ printf '"\\342\\202'; sleep 0.05; printf '\\254"\\n1\\n\\n2\\r\\n3'; } >&$NODE_CHANNEL_FD`;
	assert.equal((await context.run(...peer(context, source), { ipc })).ipcOutput, ['€', 1, 2, 3]);
});

test('a bad line fails the run and whoever waits, and keeps what came before', async (context) => {
	const envelope = (value) => `{"$polyspawn":1,"type":"message","value":${value}}`;
	for (const [line, message] of [
		['not json', /not JSON: "not json"/],
		['{"$polyspawn":2,"type":"message","value":1}', /version 2/],
		['{"$polyspawn":1,"type":"novel"}', /unknown type/],
		[envelope('["Function","return 1"]'), /unknown tag/],
		[envelope('["ref",7]'), /invalid message/],
		[envelope('["Uint8Array","!!"]'), /base64/],
		[envelope('["RegExp","(",""]'), /invalid message/],
		['['.repeat(20_000) + ']'.repeat(20_000), /invalid message/],
		[envelope(`${'["Set",'.repeat(101)}1${']'.repeat(101)}`), /more than 100 levels/],
	]) {
		const subprocess = context.run(...peer(context, 'say 1; say "$1"; hear', line), { ipc, reject: false });
		await context.rejects(subprocess.getOneMessage({ filter: (each) => each !== 1 }), { ...INVALID, message });
		context.has(await subprocess, { failed: true, ...INVALID, ipcOutput: [1], message });
	}
});

test('a line that never ends is cut off at 64 MiB', async (context) => {
	const subprocess = context.run(...peer(context, 'exec cat /dev/zero >&$NODE_CHANNEL_FD'), { ipc });
	await context.rejects(subprocess, { ...INVALID, message: /larger than 67108864 bytes/ });
});

test('a message above 64 MiB is not sent', async (context) => {
	const subprocess = context.run(...mirror(context), { ipc });
	await context.rejects(subprocess.sendMessage('x'.repeat(64 * 1024 * 1024)), /larger than 67108864 bytes/);
	context.has(await subprocess, { ipcOutput: [] });
});

test('no message can alter a prototype', async (context) => {
	const poison = '["Object","polluted",true]';
	const lines = [
		'{"__proto__":{"polluted":true},"constructor":{"prototype":{"polluted":true}}}',
		`{"$polyspawn":1,"type":"message","value":["Object","__proto__",${poison}]}`,
		`{"$polyspawn":1,"type":"message","value":["Error","__proto__","__proto__",${poison}]}`,
	];
	const { ipcOutput } = await context.run(...peer(context, 'say "$1"', lines.join('\n')), { ipc });
	assert.equal(
		ipcOutput.map((each) => Object.hasOwn(each, '__proto__')),
		[true, true, true],
	);
	for (const each of [...ipcOutput, {}, new Error()]) assert.is(each.polluted, undefined);
});
