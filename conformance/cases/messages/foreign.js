import { assert, test } from '#harness';
import { echoAll } from './_peers.js';
import { fingerprint, richValue } from './_values.js';

const PLAIN = [{ text: 'é水😀\n', list: [1, 2.5, null, true] }, 'text', 0];

const PYTHON_LOOP = `
for line in reader:
    writer.write(json.dumps(json.loads(line)) + "\\n")
    writer.flush()`;

test("ipc: 'stdio' carries any value over stdin and stdout", ['posix'], async ({ run }) => {
	const subprocess = run('cat', { ipc: 'stdio' });
	assert.is(fingerprint(await echoAll(subprocess, [richValue()])), fingerprint([richValue()]));
});

test("ipc: 'stdio' leaves stderr for text", async ({ run, fixture, has }) => {
	const result = await run(...fixture('out:{"done":true}\n', 'err:note'), { ipc: 'stdio' });
	has(result, { ipcOutput: [{ done: true }], stdout: undefined, stderr: 'note' });
});

test("ipc: 'stdio' refuses another use of stdin", ({ run, fixture, throws }) => {
	throws(() => run(...fixture(), { ipc: 'stdio', input: 'text' }), { name: 'TypeError', message: /stdio/ });
});

test("Python speaks ipc: 'stdio'", ['tool:python3'], async ({ run }) => {
	const source = `import json, sys\nreader, writer = sys.stdin.buffer, sys.stdout${PYTHON_LOOP}`;
	assert.equal(await echoAll(run('python3', ['-c', source], { ipc: 'stdio' }), PLAIN), PLAIN);
});

test('Python speaks on the channel', ['posix', 'ipc', 'tool:python3'], async ({ run }) => {
	const open = 'fd = int(os.environ["NODE_CHANNEL_FD"])\nreader, writer = open(fd, "rb"), open(os.dup(fd), "w")';
	const source = `import json, os\n${open}${PYTHON_LOOP}`;
	assert.equal(await echoAll(run('python3', ['-c', source], { ipc: true }), PLAIN), PLAIN);
});

test('a Node script needs only process.send', ['ipc', 'tool:node'], async ({ run, files }) => {
	const file = files.write('bare.cjs', "process.on('message', (message) => process.send({ got: message }));");
	assert.equal(
		await echoAll(run(file, { node: true }), PLAIN),
		PLAIN.map((got) => ({ got })),
	);
});

test(
	'so does a script of this runtime',
	['ipc', 'host:scriptRunner', 'module:child_process'],
	async ({ runScript, files }) => {
		const file = files.write('bare.cjs', "process.on('message', (message) => process.send({ got: message }));");
		assert.equal(
			await echoAll(runScript(file), PLAIN),
			PLAIN.map((got) => ({ got })),
		);
	},
);
