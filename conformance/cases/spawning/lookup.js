import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

const tool = '#!/bin/sh\necho found "$@"';

test("a name is looked up on the child's PATH", async ({ run, files, folder }) => {
	await files.writeExecutable('my-tool', tool);
	assert.is((await run('my-tool', { env: { PATH: `/nowhere:${folder}` } })).stdout, 'found');
});

test("this process's PATH is not searched when the child has its own", async ({ run, folder, rejects }) => {
	await rejects(run('uname', { env: { PATH: folder } }), { code: 'ENOENT' });
});

test("without any PATH, the system's folders are searched and this process's are not", async (context) => {
	const { run, script, files, folder, host } = context;
	await files.writeExecutable('my-tool', tool);
	const parent = script(async ({ run, print }) => {
		const options = { env: {}, extendEnv: false, reject: false };
		print((await run('env', options)).exitCode);
		print((await run('my-tool', options)).code);
	});
	assert.is((await run(...parent, { env: { PATH: `${folder}:${host.getEnv('PATH')}` } })).stdout, '0\nENOENT');
});

test('a relative path is resolved against cwd', async ({ run, files, folder }) => {
	await files.makeFolder('bin');
	await files.writeExecutable('bin/my-tool', tool);
	assert.is((await run('./bin/my-tool', { cwd: folder })).stdout, 'found');
	assert.is((await run('bin/my-tool', { cwd: folder })).stdout, 'found');
});

test('a relative folder on PATH is resolved against cwd', async ({ run, files, folder }) => {
	await files.writeExecutable('my-tool', tool);
	assert.is((await run('my-tool', { cwd: folder, env: { PATH: '.' } })).stdout, 'found');
});

test('a bare name is not looked for in cwd', async ({ run, files, folder, rejects }) => {
	await files.writeExecutable('my-tool', tool);
	await rejects(run('my-tool', { cwd: folder, env: { PATH: '/usr/bin:/bin' } }), { code: 'ENOENT' });
});

test('a file on PATH that cannot be executed is passed over', async ({ run, files, folder }) => {
	files.write('my-tool', tool);
	const later = await files.makeFolder('later');
	await files.writeExecutable('later/my-tool', tool);
	assert.is((await run('my-tool', { env: { PATH: `${folder}:${later}` } })).stdout, 'found');
});

test("a program's path may hold spaces and an equals sign", async ({ run, files }) => {
	assert.is((await run(await files.writeExecutable('my = tool', tool), ['it'])).stdout, 'found it');
});

test('a script without an interpreter line is run by sh', async ({ run, files }) => {
	assert.is((await run(await files.writeExecutable('plain', 'echo "$1"'), ['a b'])).stdout, 'a b');
});

test('a synchronous run finds programs alike', ['sync'], async ({ runSync, files, folder }) => {
	await files.writeExecutable('my-tool', tool);
	await files.writeExecutable('plain', 'echo plain');
	assert.is(runSync('my-tool', { cwd: folder, env: { PATH: '.' } }).stdout, 'found');
	assert.is(runSync('./plain', { cwd: folder }).stdout, 'plain');
});
