import { assert, fileNeeds, test } from '#harness';

fileNeeds('windows');

test('a bare Node child talks over ipc: true, in both directions at once', ['ipc'], async ({ run, fixture }) => {
	const source = 'process.on("message", (value) => process.send(value)); process.send("first")';
	const subprocess = run(fixture()[0], ['-e', source], { ipc: true });
	assert.is(await subprocess.getOneMessage(), 'first');
	const values = [{ text: 'é\n世' }, 'x'.repeat(1_000_000), 3];
	await Promise.all(values.map((value) => subprocess.sendMessage(value)));
	for (const value of values) assert.equal(await subprocess.getOneMessage(), value);
	subprocess.kill();
	await subprocess.catch(() => {});
});

test('a foreign child talks over ipc: "stdio", with CRLF line ends', async ({ run, files }) => {
	const child = files.write('child.cmd', '@set /p LINE=\r\n@echo {"heard": %LINE%}\r\n');
	assert.equal((await run(child, { ipc: 'stdio', ipcInput: 42 })).ipcOutput, [{ heard: 42 }]);
});

test(
	'a child that writes plain lines to the channel is told what to use',
	['ipc'],
	async ({ run, fixture, rejects }) => {
		const source = 'new (require("net").Socket)({fd: 3}).end("{}\\n")';
		// Without the variable, Node leaves the descriptor alone, as another language would.
		const line = ['/d', '/s', '/c', `"set NODE_CHANNEL_FD=&& "${fixture()[0]}" -e "${source.replaceAll('"', "'")}""`];
		await rejects(run('cmd', line, { ipc: true, windowsVerbatimArguments: true }), /ipc: "stdio"/);
	},
);

test('a Deno child, which cannot open the channel, is refused it', ['ipc'], ({ run, refuses }) => {
	for (const file of ['deno', 'C:\\tools\\Deno.exe']) refuses(() => run(file, ['main.js'], { ipc: true }), 'ipc');
});
