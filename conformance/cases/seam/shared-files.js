import { test } from '#harness';
import { expect, testBothWays } from './_direct.js';

// Two writers on one file lose nothing of each other's.

test('two appending sinks and files.write take turns on one file', async ({ host, files, bytes }) => {
	const file = files.write('log', '0');
	const sinks = [host.files.openSink(file, true), host.files.openSink(file, true)];
	for (const [index, sink] of sinks.entries()) {
		host.files.write(file, bytes('-'), true);
		await sink.write(bytes(`${index + 1}`));
		await sink.end();
	}
	expect(files.read('log'), '0-1-2', 'A sink writes where the end was when it opened the file. Open it with O_APPEND.');
});

test('an empty write still empties or creates the file', async ({ host, files, path }) => {
	host.files.write(files.write('written', 'old'), new Uint8Array());
	await host.files.openSink(files.write('opened', 'old')).end();
	await host.files.openSink(path('new'), true).end();
	const contents = ['written', 'opened', 'new'].map((name) => files.exists(name) && files.read(name));
	expect(contents, ['', '', ''], 'With nothing to write, the file was left as it was.');
});

/** Writes to one of its own descriptors, around two children that inherit it. */
async function takeTurns({ backend, host, sh, bytes, data: { descriptor, isSync } }) {
	const stdio = [0, 1, 2].map((each) => (each === descriptor ? { type: 'inherit', descriptor } : { type: 'ignore' }));
	const limits = { input: [], maxBytes: [], killSignal: 15, limited: false };
	for (const word of ['one', 'two']) {
		const [file, args] = sh(`printf ${word} >&${descriptor}`);
		host.files.write(descriptor, bytes('<'));
		if (isSync) backend.spawnSync({ file, args, stdio, ...limits });
		else await backend.spawn({ file, args, stdio }).exited;
		host.files.write(descriptor, bytes('>'));
	}
}

for (const descriptor of [1, 2]) {
	testBothWays(
		`children share this process's place in the file on descriptor ${descriptor}`,
		['posix'],
		async (context) => {
			const { run, sh, script, files, path, isSync } = context;
			const [file, args] = script(takeTurns, { descriptor, isSync });
			await run(...sh(`log=$1; shift; exec "$@" ${descriptor}>"$log"`, path('log'), file, ...args));
			expect(files.read('log'), '<one><two>', 'The file was opened again, not shared, or the slot leads elsewhere.');
		},
	);
}

/** Has a child copy this process's stdin to its stdout. */
function passOn({ backend, fixture, data: isSync }) {
	const [file, args] = fixture('cat');
	const stdio = [0, 1, 2].map((descriptor) => ({ type: 'inherit', descriptor }));
	if (isSync) backend.spawnSync({ file, args, stdio, input: [], maxBytes: [], killSignal: 15, limited: false });
	else backend.spawn({ file, args, stdio });
}

testBothWays('a child can inherit descriptor 0, and keeps this process alive', [], async ({ run, script, isSync }) => {
	const { stdout } = await run(...script(passOn, isSync), { input: 'passed on' });
	expect(stdout, 'passed on', 'The number 0 was taken for no descriptor, or this process did not wait for its child.');
});

test('files.write gets all its bytes into a pipe that fills up', async ({ run, script }) => {
	const writer = script(({ host }) => host.files.write(1, new Uint8Array(1_000_000).fill(120)));
	expect((await run(...writer)).stdout.length, 1_000_000, 'A partial write was taken for a whole one.');
});

test("ending or closing a sink leaves this process's descriptor open", async ({ run, script }) => {
	const writer = script(async ({ host, bytes }) => {
		for (const method of ['end', 'close']) {
			const sink = host.files.openSink(1);
			await sink.write(bytes(`${method} `));
			await sink[method]();
		}
		host.files.write(1, bytes('open'));
	});
	const { stdout } = await run(...writer, { reject: false });
	expect(stdout, 'end close open', 'A descriptor that was only lent to a sink was closed.');
});
